package org.espalier.theorem.partial;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.model.DecimalPoint;

/**
 * One boundary component of a face.
 *
 * @param corners its vertices, with repeats, in the order that has the face on the right; one for an isolated vertex
 */
record FacialWalk(List<DecimalPoint> corners) {
    FacialWalk {
        corners = List.copyOf(corners);
    }

    int size() {
        return corners.size();
    }

    boolean isPoint() {
        return size() == 1;
    }

    /** Returns the vertex of a corner, counting round and round. */
    DecimalPoint at(int corner) {
        return corners.get(Math.floorMod(corner, size()));
    }

    Ray bisector(int corner) {
        return Ray.bisecting(at(corner), at(corner - 1), at(corner + 1));
    }

    /** Returns the same walk, begun at this corner. */
    FacialWalk from(int corner) {
        return new FacialWalk(
                IntStream.range(corner, corner + size()).mapToObj(this::at).toList());
    }
}
