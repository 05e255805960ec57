package org.espalier.theorem.hamilton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Undoes every subdivision at which a Hamiltonian cycle does not cross an input edge, and drops the added edges that
 * are off the cycle: the end of the proof of Schaefer's Lemma 7.
 *
 * <p>The proof's three cases become one. A part of an input edge that lies on the cycle is pushed off it, to the side
 * of the part next to it. A subdivision then stays exactly if its parts lie on opposite sides.
 */
final class CleanUp {
    private final PlaneGraph input;
    private final Supergraph supergraph;
    private final PlaneGraph graph;
    private final int[] cycle;
    private final Spine spine;
    private final BitSet hasSide = new BitSet();
    private final BitSet onLeft = new BitSet();

    /** Takes a Hamiltonian cycle of a snapshot of the supergraph. Its last dart must leave an input vertex. */
    CleanUp(PlaneGraph input, Supergraph supergraph, PlaneGraph snapshot, int[] cycle) {
        this.input = input;
        this.supergraph = supergraph;
        this.cycle = cycle;
        graph = snapshot;
        spine = new Spine(input);
    }

    /** Keeps the cycle's last edge in or on the face to the left of its present last dart, if asked to. */
    Hamiltonian run(boolean keepLastFace, Pace pace) {
        findSides(pace);
        int lastDart = cycle[cycle.length - 1];
        if (keepLastFace) {
            hasSide.set(lastDart / 2);
        }
        List<List<Integer>> crossings =
                IntStream.range(0, input.edgeCount()).mapToObj(this::crossings).toList();
        BitSet stays = new BitSet();
        stays.set(0, input.vertexCount());
        crossings.forEach(vertices -> vertices.forEach(stays::set));
        List<Integer> stops = new ArrayList<>();
        for (int i = 0; i < cycle.length; i++) {
            pace.poll();
            int vertex = graph.origin(cycle[i]);
            if (stays.get(vertex)) {
                stops.add(vertex);
            }
            if (vertex < input.vertexCount()) {
                listSide(cycle[i], arrival(i), true);
                listSide(arrival(i), cycle[i], false);
            }
        }
        for (int e = 0; e < input.edgeCount(); e++) {
            pace.poll();
            List<Integer> vertices = crossings.get(e);
            for (int vertex : vertices.size() == 3 ? crossOnce(stops, input.origin(2 * e), vertices) : vertices) {
                spine.cross(e, vertex);
            }
        }
        moveToEnd(stops, graph.origin(lastDart));
        return spine.through(stops);
    }

    /** Returns the dart that leads back along the cycle from its i-th vertex. */
    private int arrival(int i) {
        return cycle[(i + cycle.length - 1) % cycle.length] ^ 1;
    }

    private void findSides(Pace pace) {
        hasSide.set(0, graph.edgeCount());
        for (int i = 0; i < cycle.length; i++) {
            pace.poll();
            hasSide.clear(cycle[i] / 2);
            for (int dart = graph.nextAround(cycle[i]); dart != arrival(i); dart = graph.nextAround(dart)) {
                onLeft.set(dart / 2);
            }
        }
    }

    /** Pushes the parts of an input edge off the cycle, and returns the vertices at which it then changes sides. */
    private List<Integer> crossings(int inputEdge) {
        List<Integer> path = supergraph.path(inputEdge);
        boolean left = path.stream()
                .map(dart -> dart / 2)
                .filter(hasSide::get)
                .limit(1)
                .anyMatch(onLeft::get);
        List<Integer> crossings = new ArrayList<>();
        for (int dart : path) {
            if (!hasSide.get(dart / 2)) {
                onLeft.set(dart / 2, left);
            } else if (onLeft.get(dart / 2) != left) {
                left = !left;
                crossings.add(graph.origin(dart));
            }
        }
        return crossings;
    }

    private void listSide(int first, int last, boolean left) {
        for (int dart = first; ; dart = graph.nextAround(dart)) {
            if (!supergraph.isAdded(dart / 2) && onLeft.get(dart / 2) == left) {
                spine.leave(supergraph.inputDart(dart), left);
            }
            if (dart == last) {
                return;
            }
        }
    }

    /**
     * Reroutes a cycle that crosses a loop three times, and returns the one crossing left. From the loop's vertex, the
     * cycle has stretches on one side of the loop, the other, the one and the other. Nothing is attached along the
     * loop, so the cycle can follow it and take the two middle stretches in the opposite order.
     */
    private static List<Integer> crossOnce(List<Integer> stops, int loopVertex, List<Integer> crossings) {
        moveToEnd(stops, loopVertex);
        int[] places = crossings.stream().mapToInt(stops::indexOf).sorted().toArray();
        List<Integer> swapped = new ArrayList<>(stops.subList(places[1] + 1, places[2]));
        int kept = stops.get(places[1]);
        swapped.add(kept);
        swapped.addAll(stops.subList(places[0] + 1, places[1]));
        stops.subList(places[0], places[2] + 1).clear();
        stops.addAll(places[0], swapped);
        return List.of(kept);
    }

    private static void moveToEnd(List<Integer> stops, int vertex) {
        Collections.rotate(stops, -1 - stops.indexOf(vertex));
    }
}
