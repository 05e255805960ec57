package org.espalier.topology;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Says in plain words why a diagram that is itself an obstruction does not extend. */
final class Reason {
    private static final int MAX_BRIDGES = 3;
    private static final String NOT_PLANAR = "No drawing avoids a crossing, whatever is fixed: ";

    private final Diagram diagram;
    private final Wording wording;
    private final Skeleton skeleton;
    private final DartGraph graph;
    private final FreePart free;
    private final FixedPart fixed;

    private Reason(Diagram diagram, Pace pace) {
        this.diagram = diagram;
        wording = new Wording(diagram);
        skeleton = Skeleton.of(diagram, pace);
        graph = FreePart.graphOf(diagram);
        free = new FreePart(diagram, skeleton, FreePart.coveredEdges(diagram, skeleton));
        fixed = new FixedPart(skeleton.map());
    }

    static String of(Diagram obstruction, Pace pace) {
        Reason reason = new Reason(obstruction, pace);
        if (LeftRightPlanarity.embed(reason.graph, pace).isEmpty()) {
            return reason.wording
                    .kuratowski(reason.graph)
                    .map(NOT_PLANAR::concat)
                    .or(reason::separated)
                    .orElseGet(() -> NOT_PLANAR + reason.wording.tooDense(reason.graph));
        }
        return reason.separated()
                .orElseGet(reason.skeleton.map().faceCount() > 1 ? reason::crowded : reason::outOfOrder);
    }

    private Optional<String> separated() {
        for (int bridge = 0; bridge < free.bridgeCount(); bridge++) {
            int[] attachments = free.attachments(bridge);
            if (attachments.length > 1 && fixed.commonFaces(attachments).length == 0) {
                String wall = wall();
                return Optional.of("There is no way for " + describe(bridge) + ": " + wall
                        + (attachments.length == 2
                                ? " separate its ends."
                                : " leave no area that touches all its ends."));
            }
        }
        return Optional.empty();
    }

    private String crowded() {
        String wall = wall();
        if (free.bridgeCount() == 1) {
            return "There is no way for " + describe(0) + ": its edges cannot reach their ends in the order that "
                    + wall + " impose, without crossing each other.";
        }
        return "There is no way to draw " + describeAll() + " together. They compete for the same area beside " + wall
                + ".";
    }

    private String outOfOrder() {
        int[] hubs = nodes(node -> fixedDegree(node) > 2);
        String cause = hubs.length > 0
                ? "The order in which the fixed edges leave " + wording.names(hubs)
                : "The way in which " + wall() + " meet";
        return cause + " forces a crossing on " + describeAll() + ".";
    }

    private String wall() {
        return "the fixed edges at " + wording.names(nodes(node -> fixedDegree(node) > 0));
    }

    private String describeAll() {
        int shown = free.bridgeCount() > MAX_BRIDGES ? MAX_BRIDGES - 1 : free.bridgeCount();
        return Wording.listed(
                IntStream.range(0, shown).mapToObj(this::describe).toList(),
                free.bridgeCount() - shown,
                " more new parts");
    }

    private String describe(int bridge) {
        IntList touched = new IntList();
        for (int edge : free.edges(bridge)) {
            touched.add(graph.origin(2 * edge));
            touched.add(graph.target(2 * edge));
        }
        int[] all = touched.toSortedSet();
        int[] ends =
                Arrays.stream(all).filter(node -> diagram.node(node).isFixed()).toArray();
        int[] inner =
                Arrays.stream(all).filter(node -> !diagram.node(node).isFixed()).toArray();
        if (ends.length == 2) {
            String span = " from " + wording.name(ends[0]) + " to " + wording.name(ends[1]);
            return inner.length == 0
                    ? "the new edge" + span
                    : "the new link" + span + " (through " + wording.names(inner) + ")";
        }
        return inner.length == 0
                ? "the new loop at " + wording.names(ends)
                : "the new part with " + wording.names(inner)
                        + (ends.length == 0 ? "" : " (joined to " + wording.names(ends) + ")");
    }

    private int fixedDegree(int node) {
        return (int) Arrays.stream(graph.darts(node))
                .filter(dart -> diagram.edge(dart >> 1).isFixed())
                .count();
    }

    private int[] nodes(IntPredicate wanted) {
        return IntStream.range(0, graph.vertexCount()).filter(wanted).toArray();
    }
}
