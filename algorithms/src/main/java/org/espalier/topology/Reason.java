package org.espalier.topology;

import java.util.Arrays;
import java.util.List;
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
    private static final int MAX_NAMES = 6;
    private static final int MAX_BRIDGES = 3;
    private static final String NOT_PLANAR = "No drawing avoids a crossing, whatever is fixed: ";

    private final Diagram diagram;
    private final Skeleton skeleton;
    private final DartGraph graph;
    private final FreePart free;
    private final FixedPart fixed;

    private Reason(Diagram diagram, Pace pace) {
        this.diagram = diagram;
        skeleton = Skeleton.of(diagram, pace);
        graph = FreePart.graphOf(diagram);
        free = new FreePart(diagram, skeleton, FreePart.coveredEdges(diagram, skeleton));
        fixed = new FixedPart(skeleton.map());
    }

    static String of(Diagram obstruction, Pace pace) {
        Reason reason = new Reason(obstruction, pace);
        if (LeftRightPlanarity.embed(reason.graph, pace).isEmpty()) {
            return reason.kuratowski().or(reason::separated).orElseGet(reason::tooDense);
        }
        return reason.separated()
                .orElseGet(reason.skeleton.map().faceCount() > 1 ? reason::crowded : reason::outOfOrder);
    }

    /** A graph that is not planar, and has the degrees of a subdivided K5 or K3,3, is one. */
    private Optional<String> kuratowski() {
        int[] hubs = nodes(node -> graph.degree(node) > 2);
        String end = ", directly or through other nodes.";
        if (hubs.length == 5 && Arrays.stream(hubs).allMatch(hub -> graph.degree(hub) == 4)) {
            return Optional.of(
                    NOT_PLANAR + "each of the five nodes " + names(hubs) + " is linked to all the others" + end);
        }
        if (hubs.length == 6 && Arrays.stream(hubs).allMatch(hub -> graph.degree(hub) == 3)) {
            int[] side = Arrays.stream(graph.darts(hubs[0]))
                    .map(this::hubReachedBy)
                    .sorted()
                    .toArray();
            int[] otherSide = Arrays.stream(hubs)
                    .filter(hub -> Arrays.binarySearch(side, hub) < 0)
                    .toArray();
            return Optional.of(
                    NOT_PLANAR + "each of " + names(otherSide) + " is linked to each of " + names(side) + end);
        }
        return Optional.empty();
    }

    private String tooDense() {
        return NOT_PLANAR + "there are too many links among " + names(nodes(node -> graph.degree(node) > 2)) + ".";
    }

    private int hubReachedBy(int first) {
        int dart = first;
        while (graph.degree(graph.target(dart)) == 2) {
            int one = graph.dart(graph.target(dart), 0);
            dart = one == (dart ^ 1) ? graph.dart(graph.target(dart), 1) : one;
        }
        return graph.target(dart);
    }

    private Optional<String> separated() {
        for (int bridge = 0; bridge < free.bridgeCount(); bridge++) {
            int[] attachments = free.attachments(bridge);
            if (attachments.length > 1 && fixed.commonFaces(attachments).length == 0) {
                String wall = "the fixed edges at " + names(nodes(node -> fixedDegree(node) > 0));
                return Optional.of("There is no way for " + describe(bridge) + ": " + wall
                        + (attachments.length == 2
                                ? " separate its ends."
                                : " leave no area that touches all its ends."));
            }
        }
        return Optional.empty();
    }

    private String crowded() {
        String wall = "the fixed edges at " + names(nodes(node -> fixedDegree(node) > 0));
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
                ? "The order in which the fixed edges leave " + names(hubs)
                : "The way in which the fixed edges at " + names(nodes(node -> fixedDegree(node) > 0)) + " meet";
        return cause + " forces a crossing on " + describeAll() + ".";
    }

    private String describeAll() {
        int shown = free.bridgeCount() > MAX_BRIDGES ? MAX_BRIDGES - 1 : free.bridgeCount();
        return listed(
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
            String span = " from " + name(ends[0]) + " to " + name(ends[1]);
            return inner.length == 0
                    ? "the new edge" + span
                    : "the new link" + span + " (through " + names(inner) + ")";
        }
        return inner.length == 0
                ? "the new loop at " + names(ends)
                : "the new part with " + names(inner) + (ends.length == 0 ? "" : " (joined to " + names(ends) + ")");
    }

    private int fixedDegree(int node) {
        return (int) Arrays.stream(graph.darts(node))
                .filter(dart -> diagram.edge(dart >> 1).isFixed())
                .count();
    }

    private int[] nodes(IntPredicate wanted) {
        return IntStream.range(0, graph.vertexCount()).filter(wanted).toArray();
    }

    private String name(int node) {
        return "'" + diagram.node(node).name() + "'";
    }

    private String names(int[] nodes) {
        int shown = nodes.length > MAX_NAMES ? MAX_NAMES - 2 : nodes.length;
        return listed(
                Arrays.stream(nodes, 0, shown).mapToObj(this::name).toList(), nodes.length - shown, " more nodes");
    }

    private static String listed(List<String> shown, int hidden, String hiddenKind) {
        if (hidden > 0) {
            return String.join(", ", shown) + " and " + hidden + hiddenKind;
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }
}
