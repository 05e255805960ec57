package org.espalier.protect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Fits the bridges of a core, which are single edges and stars, into the faces of one embedding of its biconnected
 * protected edges. If all fit, that is an answer. If not, those that do not are a good place to look for a conflict.
 */
final class Fitting {
    private final DartGraph graph;
    private final Rings rings;
    /** By protected dart: the face in the corner that it begins. */
    private final int[] faceOf;
    /** By face: how many attachments of the current bridge it has. */
    private final int[] hits;

    private final IntList misfits = new IntList();

    /** Takes a planar rotation of the protected edges, numbered by themselves. */
    Fitting(MarkedGraph core, int[] plane, Effort effort) {
        graph = core.graph();
        rings = Rings.ascending(graph);
        faceOf = IntList.unset(graph.dartCount());
        hits = new int[graph.dartCount()];
        int[] edges = core.protectedEdges();
        rings.linkPart(edges, plane);
        boolean[] onBlock = new boolean[graph.vertexCount()];
        for (int dart = 0; dart < plane.length; dart++) {
            onBlock[graph.origin(MarkedGraph.wholeDart(edges, dart))] = true;
        }
        for (int first = 0; first < faceOf.length; first++) {
            for (int d = first; core.isProtected(d >> 1) && faceOf[d] < 0; d = rings.previous(d ^ 1)) {
                faceOf[d] = first;
            }
        }
        for (int dart = 0; dart < faceOf.length; dart++) {
            int v = graph.origin(dart);
            if (!onBlock[v] && dart == graph.dart(v, 0)) {
                fit(Arrays.stream(graph.darts(v)).map(leg -> leg ^ 1).toArray(), effort);
            } else if (dart % 2 == 0 && faceOf[dart] < 0 && onBlock[v] && onBlock[graph.target(dart)]) {
                fit(new int[] {dart, dart ^ 1}, effort);
            }
        }
    }

    /** Returns an edge of each bridge that has no face. */
    int[] misfits() {
        return misfits.toArray();
    }

    /** Returns the rotation of the core, which is whole if all bridges fit. */
    int[] rotation() {
        return rings.rotation();
    }

    private void fit(int[] attachments, Effort effort) {
        int[] corners = Arrays.stream(attachments).flatMap(this::cornersAt).toArray();
        effort.spend(corners.length);
        int common = -1;
        for (int corner : corners) {
            common = ++hits[faceOf[corner]] == attachments.length ? faceOf[corner] : common;
        }
        int placed = 0;
        for (int corner : corners) {
            hits[faceOf[corner]] = 0;
            if (faceOf[corner] == common) {
                int dart = attachments[placed++];
                rings.link(dart, dart);
                rings.putAfter(corner, dart);
            }
        }
        if (common < 0) {
            misfits.add(attachments[0] >> 1);
        }
    }

    private IntStream cornersAt(int dart) {
        return Arrays.stream(graph.darts(graph.origin(dart))).filter(corner -> faceOf[corner] >= 0);
    }
}
