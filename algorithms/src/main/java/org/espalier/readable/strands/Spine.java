package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Point;

/** A short curve through one face that does not cross itself and touches each piece once, with the piece on its right. */
final class Spine {
    /** Between winding walls a spine can grow as greedy routes do, and is then given up. */
    private static final int MOST_MARKS_PER_SIDE = 6;
    /** The pieces in the order in which it meets them. */
    final List<Piece> pieces;
    /** For each piece, the portals passed since the piece before. */
    final int[][] legs;
    /** For each piece, the steps of its circuit that come before the corner where it is touched. */
    final int[] touches;

    /** Threads the spine into a weave that holds nothing else in this face. */
    Spine(Mesh mesh, List<Piece> inFace, Weave weave, WeaveSearch search, SplittableRandom random, Pace pace) {
        pieces = Tour.through(inFace, piece -> placeOf(mesh, piece.corners[0]), random, pace);
        legs = new int[pieces.size()][];
        touches = new int[pieces.size()];
        legs[0] = new int[0];
        int gap = 2 * pieces.get(0).corners[0];
        long mostMarks = weave.size() + (long) MOST_MARKS_PER_SIDE * mesh.triangles.halfEdgeCount();
        for (int i = 1; i < legs.length && weave.size() < mostMarks; i++) {
            Piece piece = pieces.get(i);
            List<Integer> goals = new ArrayList<>();
            Arrays.stream(piece.corners).forEach(side -> goals.addAll(weave.gapsInCorner(side)));
            int[] gaps = search.find(List.of(gap), goals, mesh.start(piece.corners[0])).gaps;
            legs[i] = weave.add(0, gaps);
            // The gap that bears the number of the last mark is the one just clockwise of the arrival.
            gap = weave.size() - 1;
            int corner = 0;
            while (piece.corners[corner] != weave.side(gap)) {
                corner++;
            }
            touches[i] = piece.stepsToCorner[corner];
        }
    }

    boolean isComplete() {
        return legs[legs.length - 1] != null;
    }

    private static Point placeOf(Mesh mesh, int side) {
        ExactPoint point = mesh.point(mesh.start(side));
        return new Point(point.x(), point.y());
    }
}
