package org.espalier.protect;

import java.util.Arrays;
import org.espalier.exact.Effort;
import org.espalier.protect.MoveSystem.EvenDrawing;
import org.espalier.topology.planarity.CyclicOrders;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Turns a solution of {@link MoveSystem} into a rotation, if the protected edges are biconnected. It takes the place of
 * Schaefer's Lemma 3. O(m) time, and O(d²) at a vertex of degree d.
 *
 * <p>A cycle of independently even edges has two sides, and each of its bridges lies on one: the side that {@link
 * EvenDrawing#inOrder} gives for any dart of the bridge between the cycle's two. Such triples need not come from one
 * cyclic order, so only some are used. The protected edges are added ear by ear. Each ear splits one face in two, and
 * only the darts in that face are asked for their side of it. By induction every bridge of what has been added lies in
 * one face, so the next ear has both ends there, and in the end so has every other edge.
 */
final class Ears {
    private Ears() {}

    static int[] rotation(MarkedGraph marked, EvenDrawing drawing, Effort effort) {
        DartGraph graph = marked.graph();
        int[] earOf = decompose(marked);
        Rings rings = new Rings(graph.dartCount());
        for (int v = 0; v < graph.vertexCount(); v++) {
            int[] around = graph.darts(v);
            int[] darts = Arrays.stream(CyclicOrders.sorted(around.length, i -> earOf[around[i] >> 1]))
                    .map(i -> around[i])
                    .toArray();
            // By place in that order: the dart that begins the corner in which this one lies so far.
            int[] corner = new int[darts.length];
            Arrays.fill(corner, darts[0]);
            for (int i = 1; i < darts.length; i++) {
                effort.spend(darts.length);
                rings.putAfter(corner[i], darts[i]);
                for (int j = i + 1; j < darts.length && marked.isProtected(darts[i] >> 1); j++) {
                    if (corner[j] == corner[i] && !drawing.inOrder(corner[i], darts[j], darts[i])) {
                        corner[j] = darts[i];
                    }
                }
            }
        }
        return rings.rotation();
    }

    /**
     * Numbers the protected edges by their ears, and puts the other edges last. Each frond of a depth-first tree, from
     * the root down, begins an ear that climbs the tree until it meets an earlier one.
     */
    private static int[] decompose(MarkedGraph marked) {
        DartGraph graph = marked.graph();
        int[] up = IntList.unset(graph.vertexCount());
        int[] earOf = new int[graph.edgeCount()];
        Arrays.fill(earOf, Integer.MAX_VALUE);
        boolean[] covered = new boolean[graph.vertexCount()];
        int ears = 0;
        for (int v : searchDepthFirst(marked, up)) {
            covered[v] = true;
            for (int dart : graph.darts(v)) {
                int at = graph.target(dart);
                if (marked.isProtected(dart >> 1) && earOf[dart >> 1] == Integer.MAX_VALUE && up[at] != (dart ^ 1)) {
                    earOf[dart >> 1] = ++ears;
                    for (; !covered[at]; at = graph.target(up[at])) {
                        covered[at] = true;
                        earOf[up[at] >> 1] = ears;
                    }
                }
            }
        }
        return earOf;
    }

    /** Returns the vertices of the protected edges in preorder, and fills in the dart from each to its parent. */
    private static int[] searchDepthFirst(MarkedGraph marked, int[] up) {
        DartGraph graph = marked.graph();
        int root = graph.origin(2 * marked.marks().nextSetBit(0));
        int[] tried = new int[graph.vertexCount()];
        IntList preorder = new IntList();
        preorder.add(root);
        int at = root;
        while (at != root || tried[at] < graph.degree(at)) {
            if (tried[at] == graph.degree(at)) {
                at = graph.target(up[at]);
                continue;
            }
            int dart = graph.dart(at, tried[at]++);
            if (marked.isProtected(dart >> 1) && tried[graph.target(dart)] == 0) {
                at = graph.target(dart);
                up[at] = dart ^ 1;
                preorder.add(at);
            }
        }
        return preorder.toArray();
    }
}
