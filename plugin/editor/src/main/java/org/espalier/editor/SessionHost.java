package org.espalier.editor;

import java.util.IdentityHashMap;
import java.util.List;
import org.espalier.actions.Selection;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.model.Diagram;

/** A session as one run of an action sees it. Every call is carried out on the UI thread. */
final class SessionHost implements Host {
    private final Session session;
    private final IdentityHashMap<HostGraph, Long> revisions = new IdentityHashMap<>();

    SessionHost(Session session) {
        this.session = session;
    }

    @Override
    public HostGraph snapshot() {
        return UiThread.ask(() -> {
            Selection selection = session.selection();
            HostGraph graph = HostGraph.of(session.draft().diagram(), selection.nodes(), selection.edges());
            revisions.put(graph, session.revision());
            return graph;
        });
    }

    @Override
    public boolean apply(HostGraph basis, String title, Diagram drawn) {
        return ifUnchanged(basis, () -> session.edit(title, session.draft().laidOut(drawn), session.selection()));
    }

    @Override
    public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
        return ifUnchanged(basis, () -> session.showObstruction(new Selection(nodes, edges)));
    }

    private boolean ifUnchanged(HostGraph basis, Runnable change) {
        return UiThread.ask(() -> {
            boolean unchanged = revisions.getOrDefault(basis, -1L) == session.revision();
            if (unchanged) {
                change.run();
            }
            return unchanged;
        });
    }
}
