package org.espalier.editor;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.HostSnapshots;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.HostPair;
import org.espalier.host.SecondGraph;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.UnsuitableInputException;

/** A session as one run of an action sees it. The session is touched only on the UI thread. */
final class SessionHost implements Host {
    private final Session session;
    private final Supplier<Optional<GraphmlDocument>> askForFile;
    private final IdentityHashMap<HostGraph, Long> revisions = new IdentityHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** {@code askForFile} runs on the UI thread, and gives nothing if the user gives up. */
    SessionHost(Session session, Supplier<Optional<GraphmlDocument>> askForFile) {
        this.session = session;
        this.askForFile = askForFile;
    }

    /** Returns what the user should know about a file that was merged in. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public HostGraph snapshot() {
        return UiThread.ask(() -> {
            HostGraph graph = HostSnapshots.graphOf(session.draft().snapshot(), session.selection());
            revisions.put(graph, session.revision());
            return graph;
        });
    }

    @Override
    public boolean apply(HostGraph basis, String title, Diagram drawn) {
        return ifUnchanged(basis, () -> session.edit(title, session.draft().laidOut(drawn), session.selection()));
    }

    @Override
    public boolean applyLayered(HostGraph basis, String title, Diagram drawn, List<Layer> edgeLayers) {
        return ifUnchanged(
                basis,
                () -> session.edit(title, session.draft().laidOut(drawn).withLayers(edgeLayers), session.selection()));
    }

    @Override
    public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
        return ifUnchanged(basis, () -> session.showObstruction(new Selection(nodes, edges)));
    }

    @Override
    public Optional<SecondGraph> chooseSecondGraph() {
        GraphmlDocument file = UiThread.ask(askForFile).orElseThrow(CancellationException::new);
        return Optional.of(new SecondFile(file));
    }

    /** The chosen file. It is only read: its graph is added to the session's. */
    private final class SecondFile implements SecondGraph {
        private final GraphmlDocument file;

        SecondFile(GraphmlDocument file) {
            this.file = file;
        }

        @Override
        public HostGraph snapshot() {
            return HostSnapshots.graphOf(file.snapshot(), Selection.NONE);
        }

        @Override
        public boolean apply(HostPair basis, String title, Diagram first, Diagram second) {
            return merge(basis, title, first, second, Selection.NONE, Selection.NONE);
        }

        @Override
        public boolean showObstruction(
                HostPair basis,
                List<Integer> firstNodes,
                List<Integer> firstEdges,
                List<Integer> secondNodes,
                List<Integer> secondEdges) {
            boolean shown = merge(
                    basis,
                    "Add the second graph",
                    basis.first().diagram(),
                    basis.second().diagram(),
                    new Selection(firstNodes, firstEdges),
                    new Selection(secondNodes, secondEdges));
            if (shown) {
                notes.add("The second graph was added, to show the conflict. Undo takes it away.");
            }
            return shown;
        }

        private boolean merge(
                HostPair basis, String title, Diagram first, Diagram second, Selection inFirst, Selection inSecond) {
            Optional<Draft> open =
                    UiThread.ask(() -> Optional.of(session.draft()).filter(draft -> isCurrent(basis.first())));
            if (open.isEmpty()) {
                return false;
            }
            try {
                Merger merger = new Merger(open.get(), file, basis, UiThread.ask(session::name));
                Draft merged = merger.draft(first, second);
                Selection atFault = merger.within(merged, inFirst, inSecond);
                return ifUnchanged(basis.first(), () -> {
                    session.merge(title, merged);
                    session.showObstruction(atFault);
                    notes.addAll(merger.warnings());
                });
            } catch (BadInputException e) {
                throw new UnsuitableInputException(String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean isCurrent(HostGraph basis) {
        return revisions.getOrDefault(basis, -1L) == session.revision();
    }

    private boolean ifUnchanged(HostGraph basis, Runnable change) {
        return UiThread.ask(() -> {
            boolean unchanged = isCurrent(basis);
            if (unchanged) {
                change.run();
            }
            return unchanged;
        });
    }
}
