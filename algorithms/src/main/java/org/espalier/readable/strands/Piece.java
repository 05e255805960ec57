package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.geometry.Triangulation;
import org.espalier.topology.planarity.IntList;

/** One connected part of the boundary of a face, with the darts at it: a lone vertex, or a closed walk along walls. */
final class Piece {
    /** The triangle corners along it, counter-clockwise, each given by the side that starts there. */
    final int[] corners;
    /** Its darts, counter-clockwise from the first corner. */
    final List<Integer> darts = new ArrayList<>();
    /** The portals passed on the way round, from the first corner. */
    final int[] circuit;
    /** For each corner, how many portals are passed before it. */
    final int[] stepsToCorner;
    /** The same for each dart. */
    final IntList stepsToDart = new IntList();

    private Piece(Mesh mesh, int first, Map<Integer, List<Integer>> dartsAt) {
        IntList sides = new IntList();
        IntList portals = new IntList();
        IntList steps = new IntList();
        int side = first;
        do {
            sides.add(side);
            steps.add(portals.size());
            for (int dart : dartsAt.getOrDefault(side, List.of())) {
                darts.add(dart);
                stepsToDart.add(portals.size());
            }
            dartsAt.remove(side);
            side = Triangulation.previous(side);
            if (mesh.isPortal(side)) {
                portals.add(side);
                side = mesh.triangles.twin(side);
            }
        } while (side != first);
        corners = sides.toArray();
        circuit = portals.toArray();
        stepsToCorner = steps.toArray();
    }

    /** Returns for each face the pieces that have darts. */
    static List<List<Piece>> byFace(Task task) {
        Map<Integer, List<Integer>> dartsAt = new LinkedHashMap<>();
        for (int e : task.edges) {
            for (int dart = 2 * e; dart < 2 * e + 2; dart++) {
                dartsAt.computeIfAbsent(task.firstSide(dart), side -> new ArrayList<>())
                        .add(dart);
            }
        }
        dartsAt.values().forEach(darts -> darts.sort(Comparator.comparingInt(task.embedding::rank)));
        Map<Integer, List<Piece>> faces = new LinkedHashMap<>();
        while (!dartsAt.isEmpty()) {
            Piece piece = new Piece(task.mesh, dartsAt.keySet().iterator().next(), dartsAt);
            int face = task.embedding.faceOfEdge(piece.darts.get(0) / 2);
            faces.computeIfAbsent(face, key -> new ArrayList<>()).add(piece);
        }
        return List.copyOf(faces.values());
    }
}
