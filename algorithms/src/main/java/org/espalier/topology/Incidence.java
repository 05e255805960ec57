package org.espalier.topology;

import java.util.Arrays;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.IntList;

/** Which faces touch which vertices, built from the corners in which they do. */
final class Incidence {
    private final Buckets corners;
    /** For each vertex, its corners by ascending face: the face in the high half, the corner in the low. */
    private final long[] entries;

    Incidence(int vertexCount, int[] vertexOfCorner, int[] faceOfCorner) {
        corners = new Buckets(vertexCount, vertexOfCorner);
        entries = new long[corners.itemCount()];
        for (int place = 0; place < entries.length; place++) {
            entries[place] = (long) faceOfCorner[corners.at(place)] << Integer.SIZE | corners.at(place);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Arrays.sort(entries, corners.start(vertex), corners.end(vertex));
        }
    }

    /** Returns a corner of a face at a vertex, or -1 if they do not touch. */
    int corner(int vertex, int face) {
        int found =
                Arrays.binarySearch(entries, corners.start(vertex), corners.end(vertex), (long) face << Integer.SIZE);
        int place = found < 0 ? -found - 1 : found;
        return place < corners.end(vertex) && faceAt(place) == face ? (int) entries[place] : -1;
    }

    /**
     * Returns the faces that touch all of some distinct vertices, ascending. The work goes by the least degree among
     * them, which in a planar graph has a linear sum over all queries that can be joined up without crossings.
     */
    int[] commonFaces(int[] vertices) {
        int sparsest = vertices[0];
        for (int vertex : vertices) {
            sparsest = corners.size(vertex) < corners.size(sparsest) ? vertex : sparsest;
        }
        IntList common = new IntList();
        for (int place = corners.start(sparsest); place < corners.end(sparsest); place++) {
            boolean repeats = place > corners.start(sparsest) && faceAt(place) == faceAt(place - 1);
            if (!repeats && touchesAll(faceAt(place), vertices)) {
                common.add(faceAt(place));
            }
        }
        return common.toArray();
    }

    private boolean touchesAll(int face, int[] vertices) {
        for (int vertex : vertices) {
            if (corner(vertex, face) < 0) {
                return false;
            }
        }
        return true;
    }

    private int faceAt(int place) {
        return (int) (entries[place] >> Integer.SIZE);
    }
}
