package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Diagram;
import org.espalier.model.Monitor;
import org.espalier.model.Result;

/** Runs a layout on an editor's graph, and writes the result back as one edit. */
final class LayOutInHost extends GuardedAction {
    private final LayoutAction layout;
    private final MenuItem item;

    LayOutInHost(LayoutAction layout, MenuItem item) {
        super(Stream.concat(item.settings().stream(), layout.settings().stream())
                .toList());
        this.layout = layout;
        this.item = item;
    }

    @Override
    public String id() {
        return item.id();
    }

    @Override
    public String title() {
        return item.title();
    }

    @Override
    public String help() {
        return item.help();
    }

    @Override
    Reply work(Host host, HostGraph graph, Settings values, Monitor monitor) throws BadInputException {
        Storable storable = new Storable(graph, item.rule().apply(graph, values));
        Diagram problem = storable.problem();
        List<String> notes = new ArrayList<>();
        if (storable.skipped() > 0) {
            notes.add("This editor cannot store bends on a loop, so it draws " + Words.count(storable.skipped(), "loop")
                    + " in its own way, which may cross other edges.");
        }
        if (Tally.freeNodes(problem) + Tally.freeEdges(problem) == 0) {
            return new Reply(
                    Reply.Kind.REFUSED,
                    "With this selection everything is kept, so there is nothing to lay out.",
                    notes);
        }
        Result result = layout.layout().run(problem, values.withPorts(graph.hasPorts()), monitor);
        requireNotCancelled(monitor);
        notes.addAll(result.warnings());
        if (result instanceof Result.Impossible impossible) {
            notes.add(0, impossible.obstruction().reason());
            return impossible(
                    host,
                    graph,
                    storable.restore(impossible.obstruction()),
                    "No drawing without crossings exists, so nothing was changed.",
                    notes);
        }
        if (result instanceof Result.Undecided undecided) {
            return new Reply(Reply.Kind.REFUSED, "Nothing was changed. " + undecided.reason(), notes);
        }
        Result.Drawn drawn = (Result.Drawn) result;
        HostLimits.requireDoubles(drawn);
        if (!graph.hasPorts()) {
            HostLimits.requireNoPorts(drawn.diagram());
        }
        HostLimits.requireBendsWithin(drawn.diagram(), graph.mostBends());
        drawn.obstruction().ifPresent(why -> notes.add(0, "Crossings cannot be avoided. " + why.reason()));
        if (!host.apply(graph, item.title(), storable.restore(drawn.diagram()))) {
            return CHANGED;
        }
        String done = Tally.ofLayout(problem, drawn.inspection().counts());
        return new Reply(Reply.Kind.DRAWN, Character.toUpperCase(done.charAt(0)) + done.substring(1) + ".", notes);
    }
}
