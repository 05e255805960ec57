package org.espalier.simultaneous;

import java.util.OptionalInt;
import org.espalier.exact.Effort;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.SpanningTree;

/**
 * States as equations between {@link Triples} that the rotations of two connected graphs are a simultaneous embedding.
 *
 * <p>Each graph gets a spanning tree, and both trees contain one spanning forest of the shared graph. Whatever hangs
 * off a cycle by a dart lies on the side that the triple of this dart and the cycle's two says. A rotation system is
 * plane exactly if no edge has its ends on different sides of a fundamental cycle. The two embeddings nest the shared
 * graph alike exactly if each vertex lies on the same side of each shared fundamental cycle in both, because these
 * cycles tell all its faces apart. O(m²) steps.
 */
final class CycleSides {
    private final Pair pair;
    private final DartGraph graph;
    private final Triples triples;
    /** By vertex: the edge that closes the latest cycle through it, and that cycle's darts there. */
    private final int[] cycleAt;

    private final int[] forward;
    private final int[] backward;
    /** By dart: the edge that closes the cycle for which its side is remembered, and the literal of that side. */
    private final int[] knownFor;

    private final int[] sideOf;
    private int cycle;
    private int top;
    private int trouble = -1;

    /** One graph's tree, the edges outside it, and by vertex the dart by which it hangs off the cycle. */
    private final class Side {
        final SpanningTree tree;
        final int[] chords;
        final int[] hook = new int[pair.vertexCount()];

        Side(SpanningTree forest, Layer side) {
            tree = new SpanningTree(graph, edge -> pair.has(side, edge), forest::has);
            chords = pair.edges(edge -> pair.has(side, edge) && !tree.has(edge));
        }

        void keepChordsOnOneSide() {
            for (int v : tree.order) {
                int parent = tree.parent[v];
                hook[v] = parent < 0 ? tree.up[top] : cycleAt[parent] == cycle ? tree.up[v] ^ 1 : hook[parent];
            }
            for (int chord : chords) {
                if (chord != cycle) {
                    equate(hookOf(2 * chord), hookOf(2 * chord + 1), graph.origin(2 * chord));
                }
            }
        }

        private int hookOf(int dart) {
            return cycleAt[graph.origin(dart)] == cycle ? dart : hook[graph.origin(dart)];
        }
    }

    private CycleSides(Pair pair, Triples triples) {
        this.pair = pair;
        this.triples = triples;
        graph = pair.union();
        cycleAt = IntList.unset(graph.vertexCount());
        forward = new int[graph.vertexCount()];
        backward = new int[graph.vertexCount()];
        knownFor = IntList.unset(graph.dartCount());
        sideOf = new int[graph.dartCount()];
    }

    /** Adds the equations. If they contradict each other, stops and returns the vertex at which that showed. */
    static OptionalInt state(Pair pair, Triples triples, Effort effort) {
        return new CycleSides(pair, triples).stateAll(effort);
    }

    private OptionalInt stateAll(Effort effort) {
        SpanningTree forest = new SpanningTree(graph, pair::isShared, edge -> false);
        Side red = new Side(forest, Layer.RED);
        Side blue = new Side(forest, Layer.BLUE);
        for (cycle = 0; cycle < pair.edgeCount() && trouble < 0; cycle++) {
            Side own = pair.has(Layer.RED, cycle) ? red : blue;
            if (own.tree.has(cycle)) {
                continue;
            }
            effort.spend(graph.dartCount());
            trace(own.tree);
            own.keepChordsOnOneSide();
            if (pair.isShared(cycle)) {
                // The cycle is the same in the blue tree, but another of its vertices may be the highest.
                trace(blue.tree);
                blue.keepChordsOnOneSide();
                for (int v = 0; v < cycleAt.length; v++) {
                    if (cycleAt[v] != cycle) {
                        equate(red.hook[v], blue.hook[v], v);
                    }
                }
            }
        }
        return trouble < 0 ? OptionalInt.empty() : OptionalInt.of(trouble);
    }

    private void trace(SpanningTree tree) {
        int behind = graph.origin(2 * cycle);
        int ahead = graph.target(2 * cycle);
        forward[behind] = 2 * cycle;
        backward[ahead] = 2 * cycle + 1;
        while (behind != ahead) {
            if (tree.depth[ahead] >= tree.depth[behind]) {
                cycleAt[ahead] = cycle;
                forward[ahead] = tree.up[ahead];
                backward[tree.parent[ahead]] = tree.up[ahead] ^ 1;
                ahead = tree.parent[ahead];
            } else {
                cycleAt[behind] = cycle;
                backward[behind] = tree.up[behind];
                forward[tree.parent[behind]] = tree.up[behind] ^ 1;
                behind = tree.parent[behind];
            }
        }
        top = ahead;
        cycleAt[top] = cycle;
    }

    private void equate(int dart, int other, int where) {
        if (dart != other) {
            triples.classes.equate(onTheLeft(dart), onTheLeft(other));
            if (trouble < 0 && triples.classes.isContradictory()) {
                trouble = where;
            }
        }
    }

    private int onTheLeft(int dart) {
        if (knownFor[dart] != cycle) {
            int v = graph.origin(dart);
            knownFor[dart] = cycle;
            sideOf[dart] = triples.literal(forward[v], dart, backward[v]);
        }
        return sideOf[dart];
    }
}
