package org.espalier.readable.sketch;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;

/**
 * The distances that nodes should have: shortest paths, by Dijkstra's algorithm, where an edge between fixed nodes has
 * its real length and any other the drawing's typical one. Edges at groups and backdrops are left out.
 */
final class Distances {
    /** The nodes that the last search reached, nearest first; the first is its source. */
    final int[] reached;

    private final Scene scene;
    private final Adjacency graph;
    private final double[] lengths;
    private final double[] distance;
    private final int[] hops;
    private final int[] lastSearch;
    private int search;

    private record Step(double distance, int node) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            int order = Double.compare(distance, other.distance);
            return order != 0 ? order : Integer.compare(node, other.node);
        }
    }

    Distances(Scene scene) {
        this.scene = scene;
        graph = scene.graph();
        reached = new int[graph.nodeCount()];
        distance = new double[graph.nodeCount()];
        hops = new int[graph.nodeCount()];
        lastSearch = new int[graph.nodeCount()];
        lengths = new double[graph.edgeCount()];
        Arrays.setAll(lengths, e -> wantedLength(graph.source(e), graph.target(e)));
    }

    private double wantedLength(int v, int w) {
        if (!scene.isFree(v) && !scene.isFree(w)) {
            return Math.max(scene.spacing().gap(), Shapes.length(scene.x(v) - scene.x(w), scene.y(v) - scene.y(w)));
        }
        double boxes = (scene.halfWidth(v) + scene.halfHeight(v) + scene.halfWidth(w) + scene.halfHeight(w)) / 2;
        // Round a hub the neighbours need a wider circle.
        int degree = Math.max(graph.edgesAt(v).length, graph.edgesAt(w).length);
        double crowd = 0.45
                * Math.sqrt(degree)
                * (scene.spacing().size() + scene.spacing().room());
        return Math.max(scene.spacing().edgeLength() + 1.1 * boxes, crowd);
    }

    /** Searches from a node until the given number of nodes is reached, and returns how many were. */
    int from(int source, int most) {
        search++;
        PriorityQueue<Step> queue = new PriorityQueue<>();
        queue.add(new Step(0, source));
        lastSearch[source] = search;
        distance[source] = 0;
        hops[source] = 0;
        int count = 0;
        while (!queue.isEmpty() && count < most) {
            Step step = queue.remove();
            int v = step.node();
            if (step.distance() > distance[v]) {
                continue;
            }
            reached[count++] = v;
            int[] edges = graph.edgesAt(v);
            // At a hub each source looks at its own share of the edges, which keeps the search short.
            for (int i = 0; i < Math.min(edges.length, most); i++) {
                int e = edges[(int) (((long) i + source) % edges.length)];
                int w = graph.opposite(e, v);
                double through = step.distance() + lengths[e];
                if (!scene.isOpen(w) && (lastSearch[w] != search || through < distance[w])) {
                    lastSearch[w] = search;
                    distance[w] = through;
                    hops[w] = hops[v] + 1;
                    queue.add(new Step(through, w));
                }
            }
        }
        return count;
    }

    /** Returns the wanted distance from the last source to a node that was reached. */
    double to(int node) {
        // A path of several edges is seldom straight.
        return distance[node] * (hops[node] <= 1 ? 1 : 0.88);
    }
}
