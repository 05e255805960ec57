package org.espalier.theorem.partial;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.DecimalPoint;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The straight-line tree T of Lemma 3.
 *
 * @param points where its vertices are
 * @param leaves the vertices at p_1, ..., p_n, in the order of the Hamiltonian cycle
 * @param root one more leaf, just before p_1 as one goes counter-clockwise round the tree. Chords turn along its edge
 */
record Tree(PlaneGraph graph, List<DecimalPoint> points, List<Integer> leaves, int root) {
    DecimalPoint leaf(int index) {
        return points.get(leaves.get(index));
    }

    /** Returns the point to which a leaf is joined. */
    DecimalPoint parentOfLeaf(int index) {
        return points.get(graph.target(graph.firstOut(leaves.get(index))));
    }

    /** Returns its edges, each as a walk of its own. */
    List<FacialWalk> edges() {
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(
                        e -> new FacialWalk(List.of(points.get(graph.origin(2 * e)), points.get(graph.target(2 * e)))))
                .toList();
    }
}
