package org.espalier.planarise;

import static org.espalier.planarise.CrossingMap.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/** Turns a finished map into a connected planarisation: numbers its parts, and adds the loops and scaffolding. */
final class Export {
    private Export() {}

    static Planarisation of(CrossingMap map) {
        DartGraph graph = map.links().graph();
        int[] numbers = new int[map.dartLimit()];
        List<List<Integer>> paths = new ArrayList<>();
        IntList crossings = new IntList();
        int count = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            List<Integer> path = new ArrayList<>();
            for (int dart = map.dartOfEnd(2 * edge); dart != NONE; dart = map.onward(dart)) {
                if (map.node(dart) == NONE && edge < map.edge(map.next(dart))) {
                    crossings.add(dart);
                }
                path.add(count);
                numbers[dart] = count++;
                numbers[dart + 1] = count++;
            }
            if (path.isEmpty()) {
                path.add(count);
                count += 2;
            }
            paths.add(path);
        }
        List<int[]> rotations = new ArrayList<>();
        for (int node = 0; node < graph.vertexCount(); node++) {
            IntList darts = new IntList();
            Arrays.stream(map.around(map.dartAt(node))).forEach(dart -> darts.add(numbers[dart]));
            Arrays.stream(graph.darts(node))
                    .filter(end -> map.links().isLoop(end / 2))
                    .sorted()
                    .forEach(end -> darts.add(paths.get(end / 2).get(0) + end % 2));
            rotations.add(darts.toArray());
        }
        for (int first : crossings.toArray()) {
            rotations.add(Arrays.stream(map.around(first)).map(d -> numbers[d]).toArray());
        }
        return new Planarisation(connected(rotations, graph.vertexCount()), paths);
    }

    /** Chains the components, each at a node of its longest face, so that they can all lie side by side. */
    private static PlaneGraph connected(List<int[]> rotations, int nodes) {
        PlaneGraph apart = new PlaneGraph(rotations);
        int darts = 2 * apart.edgeCount();
        DisjointSets components = new DisjointSets(apart.vertexCount());
        int[] faces = apart.firstDartsOfFaces();
        int[] lengths = new int[darts];
        for (int dart = 0; dart < darts; dart++) {
            components.join(apart.origin(dart), apart.target(dart));
            lengths[faces[dart]]++;
        }
        int[] corners = IntList.unset(nodes);
        for (int dart = 0; dart < darts; dart++) {
            int root = components.find(apart.origin(dart));
            if (apart.origin(dart) < nodes
                    && (corners[root] == NONE || lengths[faces[dart]] > lengths[faces[corners[root]]])) {
                corners[root] = dart;
            }
        }
        int previous = NONE;
        int previousCorner = NONE;
        for (int root = 0; root < nodes; root++) {
            if (components.find(root) == root) {
                int corner = corners[root];
                int node = corner == NONE ? root : apart.origin(corner);
                if (previous != NONE) {
                    rotations.set(previous, with(rotations.get(previous), previousCorner, darts++));
                    rotations.set(node, with(rotations.get(node), corner, darts));
                    corner = darts++;
                }
                previous = node;
                previousCorner = corner;
            }
        }
        return new PlaneGraph(rotations);
    }

    private static int[] with(int[] rotation, int corner, int dart) {
        IntList darts = new IntList();
        for (int other : rotation) {
            darts.add(other);
            if (other == corner) {
                darts.add(dart);
            }
        }
        return corner == NONE ? new int[] {dart} : darts.toArray();
    }
}
