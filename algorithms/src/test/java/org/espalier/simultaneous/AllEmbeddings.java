package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.DisjointSets;

/**
 * The oracle: lists every embedding of each graph, by putting edge after edge into every pair of corners, and every
 * nesting, by tying the components together in every way. It compares what they make of the shared graph.
 */
final class AllEmbeddings {
    private final Diagram diagram;
    private final List<Layer> layers;
    private final int[] edges;
    private final int[] common;
    private final int[] origin;
    private final int[] next;
    private final List<Integer> placed = new ArrayList<>();
    private final Set<List<Integer>> seen = new HashSet<>();

    private AllEmbeddings(Diagram diagram, List<Layer> layers, Layer without) {
        this.diagram = diagram;
        this.layers = layers;
        edges = IntStream.range(0, layers.size())
                .filter(e -> layers.get(e) != without)
                .toArray();
        common = IntStream.range(0, diagram.nodes().size())
                .filter(v -> touches(v, Layer.RED) && touches(v, Layer.BLUE))
                .toArray();
        origin = new int[2 * (layers.size() + diagram.nodes().size())];
        next = new int[origin.length];
        place(0);
    }

    static boolean agreeSomewhere(Diagram diagram, List<Layer> layers) {
        return !Collections.disjoint(
                new AllEmbeddings(diagram, layers, Layer.BLUE).seen,
                new AllEmbeddings(diagram, layers, Layer.RED).seen);
    }

    private boolean touches(int v, Layer without) {
        return IntStream.range(0, layers.size())
                .anyMatch(e -> layers.get(e) != without
                        && (diagram.edge(e).source() == v || diagram.edge(e).target() == v));
    }

    private void place(int count) {
        DisjointSets parts = new DisjointSets(diagram.nodes().size());
        placed.forEach(dart -> parts.join(origin[dart], origin[dart ^ 1]));
        if (count < edges.length) {
            int e = edges[count];
            int from = diagram.edge(e).source();
            int to = diagram.edge(e).target();
            link(e, from, to, parts.find(from) == parts.find(to), count);
            return;
        }
        int[] nodes = placed.stream().mapToInt(dart -> origin[dart]).distinct().toArray();
        boolean connected = true;
        for (int from : nodes) {
            for (int to : nodes) {
                if (parts.find(from) == parts.find(nodes[0]) && parts.find(to) != parts.find(from)) {
                    connected = false;
                    link(layers.size() + count - edges.length, from, to, false, count);
                }
            }
        }
        if (connected) {
            seen.add(sharedEmbedding());
        }
    }

    /** An edge within a component must split a face, so its two darts end up on different faces. */
    private void link(int edge, int from, int to, boolean closesCycle, int count) {
        inEachCorner(
                2 * edge,
                from,
                () -> inEachCorner(2 * edge + 1, to, () -> {
                    int dart = next[2 * edge + 1];
                    while (dart >> 1 != edge) {
                        dart = next[dart ^ 1];
                    }
                    if (!closesCycle || dart == 2 * edge) {
                        place(count + 1);
                    }
                }));
    }

    private void inEachCorner(int dart, int vertex, Runnable then) {
        int earlier = placed.size();
        boolean alone = true;
        origin[dart] = vertex;
        placed.add(dart);
        for (int i = 0; i < earlier; i++) {
            int before = placed.get(i);
            if (origin[before] == vertex) {
                alone = false;
                next[dart] = next[before];
                next[before] = dart;
                then.run();
                next[before] = next[dart];
            }
        }
        if (alone) {
            next[dart] = dart;
            then.run();
        }
        placed.remove(earlier);
    }

    /** The rotation of the shared darts, and which of them and of the common nodes lie in one shared face. */
    private List<Integer> sharedEmbedding() {
        DisjointSets faces = new DisjointSets(origin.length);
        int[] dartAt = new int[diagram.nodes().size()];
        boolean[] onShared = new boolean[dartAt.length];
        List<Integer> code = new ArrayList<>();
        List<Integer> itemFaces = new ArrayList<>();
        for (int dart : placed) {
            faces.join(dart, next[dart ^ 1]);
            faces.join(dart, isShared(dart) ? dart : dart ^ 1);
            dartAt[origin[dart]] = dart;
            onShared[origin[dart]] |= isShared(dart);
        }
        for (int dart : placed) {
            if (isShared(dart)) {
                int after = next[dart];
                while (!isShared(after)) {
                    after = next[after];
                }
                code.add(after);
                itemFaces.add(faces.find(dart));
            }
        }
        for (int v : common) {
            if (!onShared[v]) {
                itemFaces.add(faces.find(dartAt[v]));
            }
        }
        itemFaces.forEach(face -> code.add(itemFaces.indexOf(face)));
        return code;
    }

    private boolean isShared(int dart) {
        return dart / 2 < layers.size() && layers.get(dart / 2) == Layer.BOTH;
    }
}
