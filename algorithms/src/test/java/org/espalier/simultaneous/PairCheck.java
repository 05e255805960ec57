package org.espalier.simultaneous;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.topology.Rotation;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/** Holds an embedding to the contract of {@link PairEmbedding}, by tracing faces. */
public final class PairCheck {
    private PairCheck() {}

    public static void assertValid(Diagram diagram, List<Layer> layers, PairEmbedding embedding) {
        PlaneGraph union = embedding.union();
        assertThat(union.vertexCount()).isEqualTo(diagram.nodes().size());
        assertThat(embedding.realEdges()).isEqualTo(layers.size());
        assertThat(embedding.layers()).hasSize(union.edgeCount());
        assertThat(embedding.layers().subList(0, layers.size())).isEqualTo(layers);
        assertThat(embedding.layers().subList(layers.size(), union.edgeCount())).doesNotContain(Layer.BOTH);
        assertThat(IntStream.range(0, layers.size())
                        .allMatch(e -> union.origin(2 * e) == diagram.edge(e).source()
                                && union.target(2 * e) == diagram.edge(e).target()))
                .isTrue();
        assertThat(places(embedding, Layer.BLUE)).isEqualTo(places(embedding, Layer.RED));
    }

    /** Counts the nodes at which the edges of either graph leave in another order than in the drawing. */
    public static int changedNodes(Diagram drawn, PairEmbedding embedding) {
        int changed = 0;
        for (List<Integer> ring : Rotation.of(drawn)) {
            changed += keeps(ring, embedding, Layer.RED) && keeps(ring, embedding, Layer.BLUE) ? 0 : 1;
        }
        return changed;
    }

    private static boolean keeps(List<Integer> ring, PairEmbedding embedding, Layer without) {
        List<Integer> own = ring.stream()
                .filter(dart -> embedding.layers().get(dart / 2) != without)
                .toList();
        for (int i = 0; i < own.size(); i++) {
            int next = embedding.union().nextAround(own.get(i));
            while (!own.contains(next)) {
                next = embedding.union().nextAround(next);
            }
            if (next != own.get((i + 1) % own.size())) {
                return false;
            }
        }
        return true;
    }

    /** Names the face of the shared graph that is beside each shared dart, and round each node without one. */
    private static int[] places(PairEmbedding embedding, Layer without) {
        PlaneGraph union = embedding.union();
        int darts = 2 * union.edgeCount();
        int nodes = union.vertexCount();
        IntPredicate present = dart -> embedding.layers().get(dart / 2) != without;
        IntPredicate shared = dart -> embedding.layers().get(dart / 2) == Layer.BOTH;
        int[] own = IntStream.range(0, darts).filter(present).toArray();
        DisjointSets faces = new DisjointSets(darts + nodes);
        DisjointSets parts = new DisjointSets(nodes);
        boolean[] onShared = new boolean[nodes];
        for (int dart : own) {
            int next = union.nextInFace(dart);
            while (!present.test(next)) {
                next = union.previousAround(next);
            }
            faces.join(dart, next);
            parts.join(union.origin(dart), union.target(dart));
            onShared[union.origin(dart)] |= shared.test(dart);
        }
        assertThat(IntStream.range(0, nodes).allMatch(v -> parts.find(v) == 0))
                .as("connected")
                .isTrue();
        if (own.length == 0) {
            return new int[0];
        }
        long faceCount = Arrays.stream(own).map(faces::find).distinct().count();
        assertThat(nodes - own.length / 2 + faceCount).as("Euler's formula").isEqualTo(2);
        for (int dart : own) {
            if (!shared.test(dart)) {
                faces.join(dart, onShared[union.origin(dart)] ? dart : darts + union.origin(dart));
                faces.join(dart, dart ^ 1);
            }
        }
        int[] items = IntStream.range(0, darts + nodes)
                .filter(item -> item < darts ? shared.test(item) : !onShared[item - darts])
                .toArray();
        int[] name = new int[darts + nodes];
        Arrays.stream(items).forEach(item -> name[faces.find(item)] = item);
        return Arrays.stream(items).map(item -> name[faces.find(item)]).toArray();
    }
}
