package org.espalier.actions;

import java.util.List;
import java.util.Map;
import org.espalier.Espalier;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Check;
import org.espalier.model.Monitor;
import org.espalier.model.Obstruction;

/** Measures an editor's drawing, and says whether the selected part extends. It changes only the selection. */
final class CheckInHost extends GuardedAction {
    CheckInHost() {
        super(List.of(), List.of(Setting.TIME_LIMIT));
    }

    @Override
    public String id() {
        return "check";
    }

    @Override
    public String title() {
        return "Check drawing";
    }

    @Override
    public String help() {
        return "Counts crossings, hits, overlaps and bends. Says whether the rest can be drawn round the selection without"
                + " crossings or, with nothing selected, whether the edges can be routed so. If not, selects the part at fault.";
    }

    @Override
    Reply work(Host host, HostGraph graph, Settings values, Map<String, String> typed, Monitor monitor)
            throws BadInputException {
        boolean selected =
                !graph.selectedNodes().isEmpty() || !graph.selectedEdges().isEmpty();
        MenuItem asked = selected ? MenuItem.KEEP_SELECTION : MenuItem.ROUTE_EDGES;
        Storable storable = new Storable(graph, asked.rule().apply(graph, values));
        Check check = Espalier.check(storable.problem(), values.options().withMonitor(monitor));
        requireNotCancelled(monitor);
        String counts = "The drawing has " + Tally.of(check.inspection().counts()) + ".";
        String subject = selected ? "The rest" : "The edges";
        String task =
                selected ? " be drawn round the selection without a new crossing." : " be routed without a crossing.";
        if (check.obstruction().isEmpty()) {
            return new Reply(Reply.Kind.CHECKED, counts, List.of(subject + " can" + task));
        }
        Obstruction obstruction = storable.restore(check.obstruction().get());
        return impossible(host, graph, obstruction, subject + " cannot" + task, List.of(obstruction.reason(), counts));
    }
}
