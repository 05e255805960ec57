package org.espalier.theorem.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The walks of a simple shared graph, cut at their repeated vertices. Each piece, a ring, is either both darts of a bridge
 * or the simple cycle round one face of a block, with that face on its left. Linear time.
 */
final class Rings {
    private final PlaneGraph graph;
    private final List<int[]> rings = new ArrayList<>();
    private final int[] ringOfDart;

    Rings(PlaneGraph graph, List<Walk> walks) {
        this.graph = graph;
        ringOfDart = IntList.unset(2 * graph.edgeCount());
        int[] openedAt = IntList.unset(graph.vertexCount());
        IntList open = new IntList();
        for (Walk walk : walks) {
            for (Walk.Corner corner : walk.corners()) {
                openedAt[corner.vertex()] = open.size();
                open.add(corner.leaving());
                int start = openedAt[graph.target(corner.leaving())];
                if (start >= 0) {
                    int[] ring =
                            IntStream.range(start, open.size()).map(open::get).toArray();
                    for (int dart : ring) {
                        ringOfDart[dart] = rings.size();
                        openedAt[graph.origin(dart)] = -1;
                    }
                    rings.add(ring);
                    open.truncate(start);
                }
            }
        }
    }

    int of(int dart) {
        return ringOfDart[dart];
    }

    int[] darts(int ring) {
        return rings.get(ring).clone();
    }

    int[] vertices(int ring) {
        return Arrays.stream(rings.get(ring)).map(graph::origin).toArray();
    }

    /** Returns the rings of a walk that are no bridges. */
    List<Integer> cyclesOf(Walk walk) {
        return walk.corners().stream()
                .map(corner -> of(corner.leaving()))
                .distinct()
                .filter(ring -> rings.get(ring).length > 2)
                .toList();
    }

    /** Returns the other faces of the block that a ring goes round. */
    List<Integer> inside(int outer) {
        List<Integer> faces = new ArrayList<>(List.of(outer));
        Set<Integer> found = new HashSet<>(faces);
        for (int head = 0; head < faces.size(); head++) {
            for (int dart : rings.get(faces.get(head))) {
                if (found.add(of(dart ^ 1))) {
                    faces.add(of(dart ^ 1));
                }
            }
        }
        return faces.subList(1, faces.size());
    }
}
