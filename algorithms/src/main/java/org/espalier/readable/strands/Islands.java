package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.readable.membrane.PlaneSketch;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Shapes;
import org.espalier.topology.Embedding;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Moves each large connected set of loose nodes in the outer face to open space, as a {@link PlaneSketch} with the
 * embedding's rotations. Places from a sketch that ignores the embedding would make the edges wind as if the nodes were
 * pinned at random.
 */
final class Islands {
    /** Smaller sets untangle well where they are. */
    private static final int LEAST_NODES = 8;

    private final Scene scene;
    private final Adjacency graph;
    private final Embedding embedding;
    private final Pace pace;
    private final boolean[] loose;
    /** The number of each node within its set, or -1. */
    private final int[] number;

    private Islands(Scene scene, Embedding embedding, int[] looseNodes, Pace pace) {
        this.scene = scene;
        this.embedding = embedding;
        this.pace = pace;
        graph = scene.graph();
        loose = new boolean[graph.nodeCount()];
        Arrays.stream(looseNodes)
                .forEach(v -> loose[v] = scene.parent(v) == Node.NO_PARENT && embedding.faceOfNode(v) == 0);
        number = IntList.unset(loose.length);
    }

    /** Moves the nodes, and returns whether any set was large enough. */
    static boolean arrange(Scene scene, Embedding embedding, int[] looseNodes, Pace pace) {
        Islands islands = new Islands(scene, embedding, looseNodes, pace);
        List<List<Integer>> sets = new ArrayList<>();
        for (int v : looseNodes) {
            if (islands.loose[v] && islands.number[v] < 0) {
                sets.add(islands.setOf(v));
            }
        }
        sets.removeIf(set -> set.size() < LEAST_NODES);
        sets.forEach(set -> set.forEach(scene::takeOff));
        Box rest = scene.bounds();
        double left = rest.right();
        for (List<Integer> set : sets) {
            List<Box> boxes =
                    islands.sketch(set).nodes().stream().map(Node::box).toList();
            Box own = Shapes.grown(Shapes.bounds(boxes), scene.spacing().unit());
            double across = scene.snap(left - own.x());
            double down = scene.snap(rest.centre().y() - own.centre().y());
            for (int i = 0; i < set.size(); i++) {
                scene.place(
                        set.get(i),
                        boxes.get(i).centre().x() + across,
                        boxes.get(i).centre().y() + down);
            }
            left += own.width();
        }
        scene.reindex();
        return !sets.isEmpty();
    }

    private List<Integer> setOf(int start) {
        List<Integer> set = new ArrayList<>(List.of(start));
        number[start] = 0;
        for (int i = 0; i < set.size(); i++) {
            for (int dart : dartsAt(set.get(i))) {
                int w = across(dart);
                if (loose[w] && number[w] < 0) {
                    number[w] = set.size();
                    set.add(w);
                }
            }
        }
        return set;
    }

    private Diagram sketch(List<Integer> set) {
        Map<Integer, Integer> edgeNumbers = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        List<int[]> rotations = new ArrayList<>();
        // Each edge that leaves the set, as the dart after which it does so.
        List<Integer> exits = new ArrayList<>();
        for (int v : set) {
            IntList own = new IntList();
            int early = 0;
            for (int dart : dartsAt(v)) {
                if (loose[across(dart)]) {
                    if (edgeNumbers.putIfAbsent(dart / 2, edges.size()) == null) {
                        edges.add(Edge.free(number[graph.source(dart / 2)], number[graph.target(dart / 2)]));
                    }
                    own.add(2 * edgeNumbers.getOrDefault(dart / 2, 0) + dart % 2);
                } else if (own.isEmpty()) {
                    early++;
                } else {
                    exits.add(own.last());
                }
            }
            exits.addAll(Collections.nCopies(early, own.last()));
            rotations.add(own.toArray());
        }
        PlaneGraph plane = new PlaneGraph(rotations);
        List<Node> nodes = set.stream()
                .map(v -> Node.free("", 2 * scene.halfWidth(v), 2 * scene.halfHeight(v)))
                .toList();
        return new PlaneSketch(Diagram.of(nodes, edges), plane, scene.spacing())
                .draw(outerDart(plane, exits), List.of(), pace);
    }

    /** The outer face is the one through which most edges leave, or else the longest. */
    private static int outerDart(PlaneGraph plane, List<Integer> exits) {
        int[] faces = plane.firstDartsOfFaces();
        int[] counts = new int[faces.length];
        exits.forEach(dart -> counts[faces[dart]]++);
        return exits.stream()
                .max(Comparator.comparingInt(dart -> counts[faces[dart]]))
                .orElseGet(() -> plane.longestFaces(1).get(0));
    }

    private int across(int dart) {
        return graph.origin(dart ^ 1);
    }

    /** Returns the darts at a node, counter-clockwise. */
    private List<Integer> dartsAt(int node) {
        return IntStream.of(graph.edgesAt(node))
                .filter(e -> embedding.covers(e) && !graph.isLoop(e))
                .mapToObj(e -> graph.source(e) == node ? 2 * e : 2 * e + 1)
                .sorted(Comparator.comparingInt(embedding::rank))
                .toList();
    }
}
