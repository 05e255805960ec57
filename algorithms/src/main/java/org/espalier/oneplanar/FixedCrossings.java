package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Point;
import org.espalier.planemap.PlaneMap;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The crossings that the fixed edges have among themselves. Those in the box of a common end are not seen. Edges that
 * run together count as crossed, but break no rule by that: diagrams draw buses so.
 */
final class FixedCrossings {
    private final Diagram diagram;
    private final PlaneMap map;
    private final BitSet crossed = new BitSet();
    /** By edge: the first that it was found to cross, or -1. */
    private final int[] partners;

    private @Nullable Obstruction breach;

    FixedCrossings(Diagram diagram, Pace pace) {
        this.diagram = diagram;
        partners = IntList.unset(diagram.edges().size());
        PlaneMap.Builder builder = PlaneMap.builder();
        for (int edge = 0; edge < partners.length; edge++) {
            List<Point> path = diagram.edge(edge).isFixed() ? diagram.shownPoints(edge) : List.of();
            for (int i = 1; i < path.size(); i++) {
                builder.addSegment(exact(path.get(i - 1)), exact(path.get(i)), edge);
            }
        }
        map = builder.build(pace);
        for (int vertex = 0; vertex < map.vertexCount() && breach == null; vertex++) {
            pace.poll();
            if (map.firstOut(vertex) >= 0) {
                inspect(vertex);
            }
        }
    }

    boolean isCrossed(int edge) {
        return crossed.get(edge);
    }

    /** Returns the first place where the fixed part breaks the rule by itself. */
    Optional<Obstruction> breach() {
        return Optional.ofNullable(breach);
    }

    static boolean shareEnd(Edge one, Edge other) {
        return endsAt(one, other.source()) || endsAt(one, other.target());
    }

    static boolean endsAt(Edge edge, int node) {
        return edge.source() == node || edge.target() == node;
    }

    private static ExactPoint exact(Point point) {
        return ExactPoint.of(point.x(), point.y());
    }

    private void inspect(int vertex) {
        List<int[]> bundles = new ArrayList<>();
        IntList present = new IntList();
        int half = map.firstOut(vertex);
        do {
            int[] along = map.labelsAlong(half);
            Arrays.stream(along).forEach(present::add);
            if (along.length > 1) {
                bundles.add(along);
                markIfSeen(half, along);
            }
            half = map.nextAround(half);
        } while (half != map.firstOut(vertex));
        ExactPoint point = map.point(vertex);
        int[] edges = Arrays.stream(present.toSortedSet())
                .filter(edge -> !isHidden(edge, point))
                .toArray();
        // Only pairs with an edge that is away from its ends are looked at, which keeps a node of high degree cheap.
        BitSet away = new BitSet();
        for (int i = 0; edges.length > 1 && i < edges.length; i++) {
            away.set(i, !isAtEnd(edges[i], point));
        }
        for (int i = away.nextSetBit(0); i >= 0; i = away.nextSetBit(i + 1)) {
            for (int j = 0; j < edges.length && breach == null; j++) {
                if (j > i || !away.get(j)) {
                    meet(edges[i], edges[j], bundles);
                }
            }
        }
    }

    private void markIfSeen(int half, int[] along) {
        Edge edge = diagram.edge(along[0]);
        Box source = diagram.node(edge.source()).box();
        Box target = diagram.node(edge.target()).box();
        if (!Cover.hides(source, target, map.point(map.origin(half)), map.point(map.origin(half ^ 1)))) {
            Arrays.stream(along).forEach(crossed::set);
        }
    }

    /** What an edge draws inside a group at which it ends is not seen. */
    private boolean isHidden(int edge, ExactPoint point) {
        Node source = diagram.node(diagram.edge(edge).source());
        Node target = diagram.node(diagram.edge(edge).target());
        return (source.isGroup() && Cover.holds(source.box(), point))
                || (target.isGroup() && Cover.holds(target.box(), point));
    }

    private boolean isAtEnd(int edge, ExactPoint point) {
        return Cover.holds(diagram.node(diagram.edge(edge).source()).box(), point)
                || Cover.holds(diagram.node(diagram.edge(edge).target()).box(), point);
    }

    private void meet(int edge, int other, List<int[]> bundles) {
        crossed.set(edge);
        crossed.set(other);
        for (int[] bundle : bundles) {
            if (Arrays.binarySearch(bundle, edge) >= 0 && Arrays.binarySearch(bundle, other) >= 0) {
                return;
            }
        }
        if (shareEnd(diagram.edge(edge), diagram.edge(other))) {
            blame("crosses the fixed edge " + name(other) + ", with which it shares an end.", edge, other);
        }
        load(edge, other);
        load(other, edge);
    }

    private void load(int edge, int other) {
        int first = partners[edge];
        if (first >= 0) {
            String both = first == other ? " alone." : " and by the edge " + name(other) + ".";
            blame("is already crossed twice, by the edge " + name(first) + both, edge, first, other);
        }
        partners[edge] = other;
    }

    private void blame(String fault, int... edges) {
        if (breach == null) {
            breach = new Refutation("The fixed edge " + name(edges[0]) + " " + fault).of(diagram, edges);
        }
    }

    private String name(int edge) {
        return Refutation.ends(diagram, edge);
    }
}
