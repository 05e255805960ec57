package org.espalier.theorem.hamilton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A closed curve through all vertices of a plane multigraph, from which the Hamiltonian supergraph follows.
 *
 * <p>The curve is told by its stops and by the side on which each dart leaves it. A stop is an input vertex or, under
 * any greater number, a crossing with an edge.
 */
final class Spine {
    private final PlaneGraph input;
    private final List<List<Integer>> crossings = new ArrayList<>();
    private final List<List<Integer>> leftDarts = new ArrayList<>();
    private final List<List<Integer>> rightDarts = new ArrayList<>();
    private final boolean[] leavesLeft;

    Spine(PlaneGraph input) {
        this.input = input;
        leavesLeft = new boolean[2 * input.edgeCount()];
        for (int v = 0; v < input.vertexCount(); v++) {
            leftDarts.add(new ArrayList<>());
            rightDarts.add(new ArrayList<>());
        }
        for (int e = 0; e < input.edgeCount(); e++) {
            crossings.add(new ArrayList<>());
        }
    }

    /** Puts an input dart on one side of the curve. The darts of a vertex and side come counter-clockwise. */
    void leave(int dart, boolean left) {
        leavesLeft[dart] = left;
        (left ? leftDarts : rightDarts).get(input.origin(dart)).add(dart);
    }

    /** Makes the curve cross an edge at a stop. The crossings of edge e come in order along dart 2e. */
    void cross(int edge, int stop) {
        crossings.get(edge).add(stop);
    }

    /** Subdivides the edges at their crossings, and joins each stop to the next, and the last to the first. */
    Hamiltonian through(List<Integer> stops) {
        return new Assembly(stops).close();
    }

    private final class Assembly {
        private final int[] vertices;
        private final List<Deque<Integer>> left = new ArrayList<>();
        private final List<Deque<Integer>> right = new ArrayList<>();
        private final int[][] paths = new int[input.edgeCount()][];
        private int edgeCount = input.edgeCount();

        Assembly(List<Integer> stops) {
            for (int v = 0; v < stops.size(); v++) {
                left.add(new ArrayDeque<>());
                right.add(new ArrayDeque<>());
            }
            Map<Integer, Integer> subdivisions = new HashMap<>();
            for (int e = 0; e < paths.length; e++) {
                subdivide(e, subdivisions);
            }
            for (int v = 0; v < input.vertexCount(); v++) {
                left.get(v)
                        .addAll(leftDarts.get(v).stream().map(this::firstPart).toList());
                right.get(v)
                        .addAll(rightDarts.get(v).stream().map(this::firstPart).toList());
            }
            vertices = stops.stream()
                    .mapToInt(stop -> subdivisions.getOrDefault(stop, stop))
                    .toArray();
        }

        private void subdivide(int edge, Map<Integer, Integer> subdivisions) {
            int[] path = new int[crossings.get(edge).size() + 1];
            path[0] = 2 * edge;
            boolean onLeft = leavesLeft[2 * edge];
            for (int i = 1; i < path.length; i++) {
                int vertex = input.vertexCount() + subdivisions.size();
                subdivisions.put(crossings.get(edge).get(i - 1), vertex);
                path[i] = newDart();
                (onLeft ? left : right).get(vertex).add(path[i - 1] ^ 1);
                onLeft = !onLeft;
                (onLeft ? left : right).get(vertex).add(path[i]);
            }
            paths[edge] = path;
        }

        private int firstPart(int inputDart) {
            int[] path = paths[inputDart / 2];
            return inputDart % 2 == 0 ? path[0] : path[path.length - 1] ^ 1;
        }

        private int newDart() {
            edgeCount++;
            return 2 * edgeCount - 2;
        }

        Hamiltonian close() {
            int count = vertices.length;
            int[] cycle = new int[count];
            boolean curveIsLeft = true;
            for (int i = 0; i < count; i++) {
                int from = vertices[i];
                int to = vertices[(i + 1) % count];
                curveIsLeft = true;
                // An input edge that runs right beside the curve serves in place of a new one.
                if (areOneWholeEdge(right.get(to), right.get(from))) {
                    cycle[i] = right.get(from).removeLast();
                    right.get(to).removeFirst();
                } else if (areOneWholeEdge(left.get(from), left.get(to))) {
                    cycle[i] = left.get(from).removeFirst();
                    left.get(to).removeLast();
                    curveIsLeft = false;
                } else {
                    cycle[i] = newDart();
                }
            }
            List<int[]> rotations = new ArrayList<>(Collections.nCopies(count, new int[0]));
            for (int i = 0; i < count; i++) {
                List<Integer> rotation = new ArrayList<>();
                rotation.add(cycle[i]);
                rotation.addAll(left.get(vertices[i]));
                rotation.add(cycle[(i + count - 1) % count] ^ 1);
                rotation.addAll(right.get(vertices[i]));
                rotations.set(
                        vertices[i],
                        rotation.stream().mapToInt(Integer::intValue).toArray());
            }
            return new Hamiltonian(new PlaneGraph(rotations), cycle, paths, curveIsLeft);
        }

        private boolean areOneWholeEdge(Deque<Integer> firstOf, Deque<Integer> lastOf) {
            if (firstOf.isEmpty() || lastOf.isEmpty()) {
                return false;
            }
            int dart = firstOf.getFirst();
            return lastOf.getLast() == (dart ^ 1) && dart / 2 < paths.length && paths[dart / 2].length == 1;
        }
    }
}
