package org.espalier.theorem.hamilton;

import java.util.OptionalInt;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Makes a plane multigraph Hamiltonian with at most one subdivision an edge, and two on a loop, in quadratic time.
 *
 * <p>The graph is triangulated, its separating triangles are destroyed, Whitney's theorem gives a cycle, and the
 * subdivisions that the cycle does not need are undone. Due to Kaufmann and Wiese; Lemma 7 of Schaefer, "A New
 * Algorithm for Embedding Plane Graphs at Fixed Vertex Locations", and for parallel edges Lemma 8 of Chan et al.,
 * "Drawing Partially Embedded and Simultaneously Planar Graphs".
 */
public final class KaufmannWiese {
    private KaufmannWiese() {}

    /**
     * Augments a plane multigraph with at least one vertex. The parts of a subdivided edge lie on opposite sides of the
     * cycle.
     *
     * @param inLowerHalf the half of each vertex; a subdivided edge that has no parallel has both ends in the same half
     * @param outerDart a dart with the outer face on its left; the cycle's last edge then lies in or on that face, and
     *     the other components lie in it
     */
    public static Hamiltonian augment(PlaneGraph graph, boolean[] inLowerHalf, OptionalInt outerDart, Pace pace) {
        if (graph.vertexCount() == 0) {
            throw new IllegalArgumentException("a graph without vertices has no Hamiltonian cycle");
        }
        if (inLowerHalf.length != graph.vertexCount()) {
            throw new IllegalArgumentException(
                    "got " + inLowerHalf.length + " halves for " + graph.vertexCount() + " vertices");
        }
        int outer = outerDart.orElse(-1);
        if (outerDart.isPresent() && (outer < 0 || outer >= 2 * graph.edgeCount())) {
            throw new IllegalArgumentException("the graph has no dart " + outer);
        }
        Supergraph supergraph = new Supergraph(graph);
        Triangulation.complete(supergraph, outer, pace);
        SeparatingTriangles.destroy(supergraph, inLowerHalf, pace);
        PlaneGraph triangulation = supergraph.snapshot();
        int lastDart = outer < 0 ? triangulation.firstOut(0) : supergraph.firstPart(outer);
        int[] cycle = Whitney.cycle(triangulation, lastDart, pace);
        return new CleanUp(graph, supergraph, triangulation, cycle).run(outerDart.isPresent(), pace);
    }
}
