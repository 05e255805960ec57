package org.espalier.topology.planarity;

import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Random graphs, and checks that share nothing with the embedders. */
final class Graphs {
    private Graphs() {}

    /** Returns a graph with loops and parallel edges; a short reach gives many separation pairs. */
    static DartGraph random(Random random, int vertexCount, int edgeCount) {
        int reach = 2 + random.nextInt(vertexCount);
        int[] origins = new int[2 * edgeCount];
        for (int edge = 0; edge < edgeCount; edge++) {
            origins[2 * edge] = random.nextInt(vertexCount);
            origins[2 * edge + 1] = (origins[2 * edge] + random.nextInt(reach + 1)) % vertexCount;
        }
        return new DartGraph(vertexCount, origins);
    }

    static boolean isPlanar(DartGraph graph) {
        Graph<Integer, DefaultEdge> simple = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, graph.vertexCount()).forEach(simple::addVertex);
        for (int dart = 0; dart < graph.dartCount(); dart++) {
            if (graph.origin(dart) < graph.target(dart)) {
                simple.addEdge(graph.origin(dart), graph.target(dart));
            }
        }
        return new BoyerMyrvoldPlanarityInspector<>(simple).isPlanar();
    }

    /** Returns whether a rotation has one ring at each vertex and satisfies Euler's formula. */
    static boolean isPlanarRotation(DartGraph graph, int[] rotation) {
        DisjointSets components = new DisjointSets(graph.dartCount());
        DisjointSets rings = new DisjointSets(graph.dartCount());
        DisjointSets faces = new DisjointSets(graph.dartCount());
        for (int dart = 0; dart < rotation.length; dart++) {
            if (graph.origin(rotation[dart]) != graph.origin(dart)) {
                return false;
            }
            rings.join(dart, rotation[dart]);
            faces.join(dart, rotation[dart ^ 1]);
            components.join(dart, rotation[dart]);
            components.join(dart, dart ^ 1);
        }
        long vertices = IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.degree(v) > 0)
                .count();
        int darts = rotation.length;
        return IntStream.of(rotation).distinct().count() == darts
                && count(rings, darts) == vertices
                && vertices - graph.edgeCount() + count(faces, darts) == 2 * count(components, darts);
    }

    static long count(DisjointSets sets, int size) {
        return IntStream.range(0, size).filter(i -> sets.find(i) == i).count();
    }
}
