package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Diagram;
import org.espalier.model.Monitor;
import org.espalier.model.Result;

/** One layout in an editor: it meets the host's limits, and ends in one edit, a selected obstruction or a refusal. */
final class HostRun {
    private final Host host;
    private final HostGraph graph;
    private final Storable storable;
    private final List<String> notes;

    HostRun(Host host, HostGraph graph, Storable storable, List<String> notes) {
        this.host = host;
        this.graph = graph;
        this.storable = storable;
        this.notes = new ArrayList<>(notes);
    }

    /** Runs a layout, and hands its drawing to {@code write}, which says whether the host took it. */
    Reply run(LayoutAction layout, Settings values, Monitor monitor, Predicate<Diagram> write) {
        Diagram problem = storable.problem();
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
        GuardedAction.requireNotCancelled(monitor);
        notes.addAll(result.warnings());
        if (result instanceof Result.Impossible impossible) {
            notes.add(0, impossible.obstruction().reason());
            return GuardedAction.impossible(
                    host, graph, storable.restore(impossible.obstruction()), layout.promise().impossible, notes);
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
        drawn.obstruction().ifPresent(why -> notes.add(0, layout.promise().unavoidable + " " + why.reason()));
        String done = layout.promise().summary(problem, drawn);
        return write.test(storable.restore(drawn.diagram()))
                ? new Reply(Reply.Kind.DRAWN, GuardedAction.sentence(done), notes)
                : GuardedAction.CHANGED;
    }
}
