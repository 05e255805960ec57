package org.espalier.planemap;

import java.util.Arrays;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;

/**
 * The fixed part of a diagram, as it is seen, reduced to points and segments. The free part can be drawn without
 * crossings and without passing through boxes when it can be drawn in this map, with its own nodes as points.
 *
 * <p>The model:
 *
 * <ul>
 *   <li>A solid box collapses to its centre. Each piece of a fixed edge inside the closed box, its own or a foreign one,
 *       is replaced by spokes from the points where it reaches the outline, so the order round the vertex is the order
 *       on the outline. A segment that aims at the centre is its own spoke, and is not split.
 *   <li>A port outside its box is joined to the centre, since the edge is read as attached there.
 *   <li>A box with no area is the point at its centre. Points on one spot share a vertex.
 *   <li>Open nodes are no obstacle and have no vertex. They are the groups and the backdrops. A backdrop wholly holds
 *       another fixed box, or is the larger of two whose centres are too close to separate; of two equal boxes it is the
 *       later. An edge that ends at a backdrop keeps its route and dangles. What an edge draws inside a group at which it
 *       ends is hidden, and dropped.
 *   <li>Other boxes that overlap or touch are cut back to disjoint cores, which then take the place of the boxes. Their
 *       own edges still get spokes from the real outline, unless such a spoke would meet another core.
 * </ul>
 *
 * <p>Where it simplifies, the model lets more be drawn, so that a "no" holds for the diagram: edges may pass through
 * open nodes and between cores, start anywhere on an outline, and use a gap of any width. The one exception lies in the
 * rim that is cut from a crowded box. A foreign edge there stays an obstacle to that box's edges, as it is for any that
 * start at the centre.
 */
public final class Skeleton {
    private final PlaneMap map;
    private final int[] vertexOf;
    private final boolean[] open;

    private Skeleton(PlaneMap map, int[] vertexOf, boolean[] open) {
        this.map = map;
        this.vertexOf = vertexOf;
        this.open = open;
    }

    public static Skeleton of(Diagram diagram, Pace pace) {
        Cores cores = new Cores(diagram, pace);
        PlaneMap.Builder builder = PlaneMap.builder();
        int[] vertexOf = new int[diagram.nodes().size()];
        for (int node = 0; node < vertexOf.length; node++) {
            if (cores.isVertex(node)) {
                builder.addPoint(cores.centre(node));
            }
        }
        for (int edge = 0; edge < diagram.edges().size(); edge++) {
            if (diagram.edge(edge).isFixed()) {
                pace.poll();
                EdgeTracer.trace(diagram, edge, cores, builder);
            }
        }
        PlaneMap map = builder.build(pace);
        Arrays.setAll(vertexOf, node -> cores.isVertex(node) ? map.vertexAt(cores.centre(node)) : -1);
        return new Skeleton(map, vertexOf, cores.open());
    }

    /** Returns the skeleton of a whole drawing, as if all of it were fixed. */
    public static Skeleton ofAll(Diagram drawn, Pace pace) {
        return of(
                Diagram.of(
                        drawn.nodes().stream().map(node -> node.withFixed(true)).toList(),
                        drawn.edges().stream().map(edge -> edge.withFixed(true)).toList()),
                pace);
    }

    /** Returns {@link #isOpen} for each node, without building the map. */
    public static boolean[] openNodes(Diagram diagram) {
        return new Cores(diagram, Pace.unhurried()).open();
    }

    public PlaneMap map() {
        return map;
    }

    /** Returns the vertex at the centre of a node; -1 for a free or an open one. */
    public int vertexOf(int node) {
        return vertexOf[node];
    }

    /** Returns whether a node is a group, fixed or free, or a fixed backdrop. */
    public boolean isOpen(int node) {
        return open[node];
    }

    /** Returns the diagram's edges that run along a half-edge of the map, ascending. There is at least one. */
    public int[] edgesAlong(int halfEdge) {
        return map.labelsAlong(halfEdge);
    }
}
