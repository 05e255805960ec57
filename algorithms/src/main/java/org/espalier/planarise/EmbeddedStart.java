package org.espalier.planarise;

import static org.espalier.planarise.CrossingMap.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.model.Layer;
import org.espalier.planarise.Links.Kind;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A first map from the embedding that an exact test has found, in which every edge has a way. Scaffolding holds the
 * components in their faces until all edges are in. The result is empty only for too many crossings.
 */
final class EmbeddedStart {
    private EmbeddedStart() {}

    static Optional<CrossingMap> protecting(Links links, ProtectedEmbedding embedding, int mostCrossings, Work work) {
        List<Integer> solid = embedding.edges();
        int shift = links.graph().edgeCount() - solid.size();
        CrossingMap map = new CrossingMap(
                links,
                node -> Arrays.stream(embedding.graph().around(node))
                        .map(dart -> 2 * (dart / 2 < solid.size() ? solid.get(dart / 2) : dart / 2 + shift) + dart % 2)
                        .toArray());
        Inserter inserter = new Inserter(map, work);
        for (int edge : work.shuffled(links.edges().toArray())) {
            require(links.kind(edge) == Kind.SOLID || inserter.insert(edge), edge);
            if (map.crossings() > mostCrossings) {
                return Optional.empty();
            }
        }
        map.removeScaffolding();
        return Optional.of(map);
    }

    /**
     * Keeps one graph and inserts the other's edges in their prescribed corners. Those that join components come first:
     * they split no face of their graph, so any way will do, and after them the rotations alone decide the faces.
     */
    static Optional<CrossingMap> pair(Links links, PairEmbedding embedding, int mostCrossings, Work work) {
        Layer later = work.below(2) == 0 ? Layer.BLUE : Layer.RED;
        List<Layer> layers = embedding.layers();
        PlaneGraph union = embedding.union();
        CrossingMap map = new CrossingMap(
                links,
                node -> Arrays.stream(union.around(node))
                        .filter(end -> layers.get(end / 2) != later)
                        .toArray());
        Inserter inserter = new Inserter(map, work);
        DisjointSets components = new DisjointSets(union.vertexCount());
        links.edges()
                .filter(edge -> layers.get(edge) == Layer.BOTH)
                .forEach(edge -> components.join(union.origin(2 * edge), union.target(2 * edge)));
        int[] own = work.shuffled(
                links.edges().filter(edge -> layers.get(edge) == later).toArray());
        boolean joining = true;
        // Short joins first: each long one is a wall round which the later ones wind.
        for (int reach = 0; joining; reach += 1 + reach / 2) {
            joining = false;
            for (int edge : own) {
                int source = components.find(union.origin(2 * edge));
                int target = components.find(union.target(2 * edge));
                if (source != target && insert(edge, reach, map, embedding, inserter)) {
                    components.join(source, target);
                } else if (source != target) {
                    require(reach < map.dartLimit(), edge);
                    joining = true;
                }
                if (map.crossings() > mostCrossings) {
                    return Optional.empty();
                }
            }
        }
        for (int edge : own) {
            require(map.has(edge) || insert(edge, Integer.MAX_VALUE, map, embedding, inserter), edge);
            if (map.crossings() > mostCrossings) {
                return Optional.empty();
            }
        }
        map.removeScaffolding();
        return Optional.of(map);
    }

    private static boolean insert(int edge, int reach, CrossingMap map, PairEmbedding embedding, Inserter inserter) {
        int[] from = corners(map, embedding, 2 * edge);
        return inserter.insertBetween(edge, from, corners(map, embedding, 2 * edge + 1), reach);
    }

    /** Returns the corners between the two present edges of its own graph that an absent end has to lie between. */
    private static int[] corners(CrossingMap map, PairEmbedding embedding, int end) {
        PlaneGraph union = embedding.union();
        Layer other = embedding.layers().get(end / 2) == Layer.RED ? Layer.BLUE : Layer.RED;
        int before = union.previousAround(end);
        while (before != end
                && (map.dartOfEnd(before) == NONE || embedding.layers().get(before / 2) == other)) {
            before = union.previousAround(before);
        }
        int[] darts = map.around(before == end ? map.dartAt(union.origin(end)) : map.dartOfEnd(before));
        int count = 1;
        while (count < darts.length && embedding.layers().get(map.edge(darts[count])) == other) {
            count++;
        }
        return Arrays.copyOf(darts, count);
    }

    private static void require(boolean inserted, int edge) {
        if (!inserted) {
            throw new IllegalArgumentException("the embedding leaves edge " + edge + " no way");
        }
    }
}
