package org.espalier.topology.planarity;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.espalier.control.Pace;

/**
 * Embeds a biconnected graph so that the ranked darts round each vertex keep their order.
 *
 * <p>The choices are the flip of each rigid skeleton and the order of each parallel one. In any embedding the darts
 * behind a virtual edge lie together round a vertex, so one ranked dart can speak for them all. That settles each
 * choice that matters, independently of the others; if the outcome breaks an order, so does every embedding.
 */
final class BlockEmbedder {
    private final DartGraph graph;
    private final int[] ranks;
    private final int[] bearings;
    private final Pace pace;
    private final SpqrTree tree;
    /** By skeleton dart: the dart of the graph that speaks for it. */
    private final int[] speaker;
    /** The rotations of all skeletons. */
    private final int[] next;

    // By vertex; -1 between uses.
    private final int[] best;
    private final int[] runnerUp;

    private BlockEmbedder(DartGraph graph, int[] ranks, int[] bearings, Pace pace) {
        this.graph = graph;
        this.ranks = ranks;
        this.bearings = bearings;
        this.pace = pace;
        tree = new SpqrTree(graph, pace);
        speaker = new int[tree.dartCount()];
        next = new int[tree.dartCount()];
        best = IntList.unset(graph.vertexCount());
        runnerUp = IntList.unset(graph.vertexCount());
    }

    /** Returns a rotation, or empty if there is none. See {@link OrderedPlanarity#embed} for the arguments. */
    static Optional<int[]> embed(DartGraph graph, int[] ranks, int[] bearings, Pace pace) {
        if (!ordersAnyVertex(graph, ranks) && !ordersAnyVertex(graph, bearings)) {
            return LeftRightPlanarity.embed(graph, pace);
        }
        return new BlockEmbedder(graph, ranks, bearings, pace).run();
    }

    private static boolean ordersAnyVertex(DartGraph graph, int[] keys) {
        int[] count = new int[graph.vertexCount()];
        for (int dart = 0; dart < keys.length; dart++) {
            if (keys[dart] >= 0 && ++count[graph.origin(dart)] == 3) {
                return true;
            }
        }
        return false;
    }

    private Optional<int[]> run() {
        chooseSpeakers();
        for (int node = 0; node < tree.nodeCount(); node++) {
            pace.poll();
            if (tree.kind(node) == SpqrTree.Kind.SERIES) {
                embedSeries(node);
            } else if (tree.kind(node) == SpqrTree.Kind.PARALLEL) {
                embedParallel(node);
            } else if (!embedRigid(node)) {
                return Optional.empty();
            }
        }
        int[] rotation = glueSkeletons();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (!CyclicOrders.ascends(CyclicOrders.ring(rotation, graph.dart(vertex, 0)), dart -> ranks[dart])) {
                return Optional.empty();
            }
        }
        return Optional.of(rotation);
    }

    private void chooseSpeakers() {
        for (int dart = 0; dart < speaker.length; dart++) {
            speaker[dart] = tree.isVirtual(dart) ? -1 : tree.realDart(dart);
        }
        int[] order = tree.nodesFromRoot();
        for (int i = order.length - 1; i > 0; i--) {
            tellNeighbours(order[i]);
        }
        for (int node : order) {
            tellNeighbours(node);
        }
    }

    /** Gives the twin of each virtual dart of a node the best speaker among the node's other darts at that vertex. */
    private void tellNeighbours(int node) {
        int end = tree.endDart(node);
        for (int dart = tree.firstDart(node); dart < end; dart++) {
            int vertex = tree.origin(dart);
            if (weight(dart) > weight(best[vertex])) {
                runnerUp[vertex] = best[vertex];
                best[vertex] = dart;
            } else if (weight(dart) > weight(runnerUp[vertex])) {
                runnerUp[vertex] = dart;
            }
        }
        for (int dart = tree.firstDart(node); dart < end; dart++) {
            if (tree.isVirtual(dart)) {
                int vertex = tree.origin(dart);
                int other = best[vertex] == dart ? runnerUp[vertex] : best[vertex];
                speaker[tree.twin(dart)] = other < 0 ? -1 : speaker[other];
            }
        }
        for (int dart = tree.firstDart(node); dart < end; dart++) {
            best[tree.origin(dart)] = -1;
            runnerUp[tree.origin(dart)] = -1;
        }
    }

    private int weight(int dart) {
        if (dart < 0 || speaker[dart] < 0) {
            return 0;
        }
        return rank(dart) >= 0 ? 3 : bearing(dart) >= 0 ? 2 : 1;
    }

    private int rank(int dart) {
        return ranks[speaker[dart]];
    }

    private int bearing(int dart) {
        return bearings[speaker[dart]];
    }

    private void embedSeries(int node) {
        for (int dart = tree.firstDart(node); dart < tree.endDart(node); dart++) {
            int vertex = tree.origin(dart);
            if (best[vertex] < 0) {
                best[vertex] = dart;
            } else {
                next[dart] = best[vertex];
                next[best[vertex]] = dart;
                best[vertex] = -1;
            }
        }
    }

    private void embedParallel(int node) {
        int first = tree.firstDart(node);
        int count = (tree.endDart(node) - first) / 2;
        int[] darts = new int[count];
        int knownHereLessThere = 0;
        for (int i = 0; i < count; i++) {
            darts[i] = first + 2 * i + (tree.origin(first + 2 * i) == tree.origin(first) ? 0 : 1);
            knownHereLessThere += (bearing(darts[i]) >= 0 ? 1 : 0) - (bearing(darts[i] ^ 1) >= 0 ? 1 : 0);
        }
        // The edges run round the far pole the other way.
        IntUnaryOperator rankHere = i -> rank(darts[i]);
        IntUnaryOperator rankThere = i -> rank(darts[i] ^ 1) < 0 ? -1 : Integer.MAX_VALUE - rank(darts[i] ^ 1);
        int[] order = knownHereLessThere >= 0
                ? CyclicOrders.sorted(count, i -> bearing(darts[i]) + 1)
                : CyclicOrders.sorted(count, i -> OrderedPlanarity.FULL_TURN - bearing(darts[i] ^ 1));
        if (!CyclicOrders.ascends(order, rankHere) || !CyclicOrders.ascends(order, rankThere)) {
            int[] required = CyclicOrders.merge(
                    count, CyclicOrders.sorted(count, rankHere), CyclicOrders.sorted(count, rankThere));
            order = CyclicOrders.merge(count, required, order);
        }
        for (int i = 0; i < count; i++) {
            int dart = darts[order[i]];
            int following = darts[order[(i + 1) % count]];
            next[dart] = following;
            next[following ^ 1] = dart ^ 1;
        }
    }

    private boolean embedRigid(int node) {
        DartGraph skeleton = DartGraph.compact(tree.origins(node), best);
        int[] rotation = LeftRightPlanarity.embed(skeleton, pace).orElse(null);
        if (rotation == null) {
            return false;
        }
        int first = tree.firstDart(node);
        int required = 0;
        int wished = 0;
        for (int vertex = 0; vertex < skeleton.vertexCount() && required == 0; vertex++) {
            int[] ring = CyclicOrders.ring(rotation, skeleton.dart(vertex, 0));
            required = sense(ring, dart -> rank(first + dart));
            wished += sense(ring, dart -> bearing(first + dart));
        }
        boolean flip = required == 0 ? wished < 0 : required < 0;
        for (int dart = 0; dart < rotation.length; dart++) {
            next[first + (flip ? rotation[dart] : dart)] = first + (flip ? dart : rotation[dart]);
        }
        return true;
    }

    /** Returns how many more of the steps between known keys go up than down, once round a ring. */
    private static int sense(int[] ring, IntUnaryOperator keyOf) {
        int first = -1;
        int last = -1;
        int sense = 0;
        for (int dart : ring) {
            int key = keyOf.applyAsInt(dart);
            if (key >= 0) {
                first = first < 0 ? key : first;
                sense += last < 0 ? 0 : Integer.signum(key - last);
                last = key;
            }
        }
        return sense + Integer.signum(first - last);
    }

    private int[] glueSkeletons() {
        int[] rotation = new int[graph.dartCount()];
        for (int dart = 0; dart < next.length; dart++) {
            if (!tree.isVirtual(dart)) {
                int following = next[dart];
                while (tree.isVirtual(following)) {
                    following = next[tree.twin(following)];
                }
                rotation[tree.realDart(dart)] = tree.realDart(following);
            }
        }
        return rotation;
    }
}
