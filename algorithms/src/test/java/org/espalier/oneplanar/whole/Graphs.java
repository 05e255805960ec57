package org.espalier.oneplanar.whole;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/** Graphs for the tests, and an oracle that shares only the planarity test with the solvers. */
final class Graphs {
    private Graphs() {}

    static DartGraph of(List<int[]> edges) {
        int[] ends = edges.stream().flatMapToInt(IntStream::of).toArray();
        return new DartGraph(IntStream.of(ends).max().orElse(-1) + 1, ends);
    }

    static List<int[]> multipartite(int... sizes) {
        int[] parts = IntStream.range(0, sizes.length)
                .flatMap(part -> IntStream.range(0, sizes[part]).map(i -> part))
                .toArray();
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < parts.length; v++) {
            for (int u = 0; u < v; u++) {
                if (parts[u] != parts[v]) {
                    edges.add(new int[] {u, v});
                }
            }
        }
        return edges;
    }

    /** Returns a multipartite graph with some edges taken away, some doubled and perhaps one subdivided. */
    static List<int[]> varied(int[] sizes, int mostCopies, Random random) {
        List<int[]> edges = multipartite(sizes);
        for (int left = random.nextInt(edges.size() / 6); left > 0; left--) {
            edges.remove(random.nextInt(edges.size()));
        }
        List<int[]> simple = new ArrayList<>(edges);
        Collections.shuffle(simple, random);
        edges.addAll(simple.subList(0, Math.max(0, Math.min(simple.size(), mostCopies - random.nextInt(4)))));
        // Vertex by vertex, the oracle meets its dead ends early.
        edges.sort(Comparator.comparingInt(edge -> edge[1]));
        if (random.nextInt(3) == 0) {
            int[] edge = edges.remove(random.nextInt(edges.size()));
            edges.add(new int[] {edge[0], IntStream.of(sizes).sum()});
            edges.add(new int[] {IntStream.of(sizes).sum(), edge[1]});
        }
        return edges;
    }

    /** Renumbers the vertices and the edges. */
    static DartGraph shuffled(List<int[]> edges, Random random) {
        List<Integer> names = new ArrayList<>(
                IntStream.range(0, of(edges).vertexCount()).boxed().toList());
        Collections.shuffle(names, random);
        List<int[]> renamed = new ArrayList<>();
        edges.forEach(edge -> renamed.add(IntStream.of(edge).map(names::get).toArray()));
        Collections.shuffle(renamed, random);
        return of(renamed);
    }

    /** Returns a grid with both diagonals in some cells, less some edges: 1-planar by construction. */
    static List<int[]> crossedGrid(int side, double crossed, double kept, Random random) {
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < side * (side - 1); v++) {
            edges.add(new int[] {v, v + side});
            if (v % side < side - 1) {
                edges.add(new int[] {v, v + 1});
                if (random.nextDouble() < crossed) {
                    edges.add(new int[] {v, v + side + 1});
                    edges.add(new int[] {v + 1, v + side});
                }
            }
        }
        Collections.shuffle(edges, random);
        return new ArrayList<>(edges.subList(0, (int) (kept * edges.size())));
    }

    static void assertDraws(DartGraph graph, Answer answer) {
        assertThat(answer).isInstanceOf(Answer.Drawable.class);
        List<Pair> pairs = ((Answer.Drawable) answer).crossings();
        assertThat(pairs).allMatch(pair -> pair.edge() < pair.other() && independent(graph, pair));
        assertThat(pairs.stream().flatMap(pair -> List.of(pair.edge(), pair.other()).stream()))
                .doesNotHaveDuplicates();
        assertThat(planar(graph, pairs, graph.edgeCount())).isTrue();
    }

    /** Tries every matching of the edges, and stops only where those settled so far are not planar. */
    static boolean isOnePlanar(DartGraph graph) {
        return completes(graph, new ArrayList<>(), 0);
    }

    private static boolean completes(DartGraph graph, List<Pair> pairs, int edge) {
        if (!planar(graph, pairs, edge)) {
            return false;
        }
        if (edge == graph.edgeCount() || completes(graph, pairs, edge + 1)) {
            return true;
        }
        for (int other = edge + 1; other < graph.edgeCount() && !isCrossed(pairs, edge); other++) {
            if (!isCrossed(pairs, other) && independent(graph, new Pair(edge, other))) {
                List<Pair> more = new ArrayList<>(pairs);
                more.add(new Pair(edge, other));
                if (completes(graph, more, edge + 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isCrossed(List<Pair> pairs, int edge) {
        return pairs.stream().anyMatch(pair -> pair.edge() == edge || pair.other() == edge);
    }

    private static boolean independent(DartGraph graph, Pair pair) {
        return IntStream.range(0, 4)
                .noneMatch(i -> graph.origin(2 * pair.edge() + i / 2) == graph.origin(2 * pair.other() + i % 2));
    }

    /** Tests the planarisation of the crossed edges and the first so many. */
    private static boolean planar(DartGraph graph, List<Pair> pairs, int settled) {
        int[] crossing = IntList.unset(graph.edgeCount());
        for (int i = 0; i < pairs.size(); i++) {
            crossing[pairs.get(i).edge()] = graph.vertexCount() + i;
            crossing[pairs.get(i).other()] = graph.vertexCount() + i;
        }
        IntList ends = new IntList();
        for (int dart = 0; dart < graph.dartCount(); dart++) {
            if (crossing[dart / 2] >= 0) {
                ends.add(crossing[dart / 2]);
                ends.add(graph.origin(dart));
            } else if (dart / 2 < settled) {
                ends.add(graph.origin(dart));
            }
        }
        DartGraph planarisation = new DartGraph(graph.vertexCount() + pairs.size(), ends.toArray());
        return LeftRightPlanarity.embed(planarisation, Pace.unhurried()).isPresent();
    }
}
