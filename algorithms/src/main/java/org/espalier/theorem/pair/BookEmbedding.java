package org.espalier.theorem.pair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.espalier.topology.planarity.IntList;

/**
 * Lemmas 1 and 2. The spine is a curve that runs counter-clockwise round a spanning tree of a connected plane multigraph,
 * and visits each vertex just before its designated edge. An edge of the tree is one arc on the left page. Any other edge
 * is subdivided where the spine crosses it, twice: it is an arc, a chord on the right page, and an arc. For a tree, that
 * leaves the one-page embedding of Lemma 1, which its designated edges determine.
 *
 * <p>The dummy vertices of Lemma 2 only keep the spine's own edges simple, and are never drawn, so they get no position.
 * Positions count from 1, which vertex 0 has. Linear time.
 */
final class BookEmbedding {
    /**
     * An edge, as the positions that it passes from source to target.
     *
     * @param stops two for an edge of the tree, and else four
     */
    record Course(int edge, List<Integer> stops) {}

    private record End(int vertex, int index) {}

    private final List<int[]> fans;
    private final Map<Integer, End> ends = new HashMap<>();
    private final Map<Integer, Integer> subdivisions = new HashMap<>();
    private final int[] positions;
    private int length;

    /** Embeds the graph whose vertices have these darts, clockwise from the designated one. */
    BookEmbedding(List<int[]> fans) {
        this.fans = fans;
        positions = new int[fans.size()];
        for (int v = 0; v < fans.size(); v++) {
            for (int i = 0; i < fans.get(v).length; i++) {
                ends.put(fans.get(v)[i], new End(v, i));
            }
        }
        surround(spanningTree());
    }

    int length() {
        return length;
    }

    int position(int vertex) {
        return positions[vertex];
    }

    List<Course> courses() {
        return fans.stream()
                .flatMapToInt(Arrays::stream)
                .filter(dart -> dart % 2 == 0)
                .mapToObj(this::courseOf)
                .toList();
    }

    private Course courseOf(int dart) {
        int source = positions[end(dart).vertex()];
        int target = positions[end(dart + 1).vertex()];
        Integer out = subdivisions.get(dart);
        Integer in = subdivisions.get(dart + 1);
        return new Course(
                dart / 2, out == null || in == null ? List.of(source, target) : List.of(source, out, in, target));
    }

    private End end(int dart) {
        return Objects.requireNonNull(ends.get(dart), "an edge leaves its face of the shared graph");
    }

    private Set<Integer> spanningTree() {
        Set<Integer> edges = new HashSet<>();
        boolean[] reached = new boolean[fans.size()];
        reached[0] = true;
        IntList queue = new IntList();
        queue.add(0);
        for (int head = 0; head < queue.size(); head++) {
            for (int dart : fans.get(queue.get(head))) {
                int neighbour = end(dart ^ 1).vertex();
                if (!reached[neighbour]) {
                    reached[neighbour] = true;
                    edges.add(dart / 2);
                    queue.add(neighbour);
                }
            }
        }
        if (queue.size() < fans.size()) {
            throw new IllegalStateException("the two graphs disagree on what lies in a face of the shared graph");
        }
        return edges;
    }

    private void surround(Set<Integer> tree) {
        End passed = new End(0, 0);
        for (int step = 0; step < Math.max(1, ends.size()); step++) {
            int[] fan = fans.get(passed.vertex());
            if (passed.index() == 0) {
                positions[passed.vertex()] = ++length;
            }
            if (fan.length > 0) {
                int dart = fan[Math.floorMod(passed.index() - 1, fan.length)];
                if (tree.contains(dart / 2)) {
                    passed = end(dart ^ 1);
                } else {
                    subdivisions.put(dart, ++length);
                    passed = end(dart);
                }
            }
        }
    }
}
