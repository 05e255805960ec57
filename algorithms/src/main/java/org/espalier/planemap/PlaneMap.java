package org.espalier.planemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.topology.planarity.IntList;

/**
 * The exact planarisation of segments and points: a simple plane graph with straight edges. It has a vertex at every
 * given point, segment end and crossing, and segments that overlap share their edges.
 *
 * <p>Vertices are numbered in the order of their points. The twin of half-edge h is {@code h ^ 1}, and the even one of
 * the two leaves the smaller vertex. Faces are true regions, so one with holes has several boundary walks; the
 * unbounded face is 0. After h, the walk that has its face on the left goes on with {@code previousAround(h ^ 1)}.
 */
public final class PlaneMap {
    private final List<ExactPoint> points;
    /** The rounded x of each point, which settles most steps of a search without fetching it. */
    private final double[] xs;

    private final int[] firstOut;
    private final int[] faceAt;
    private final int[] origin;
    private final int[] nextAround;
    private final int[] previousAround;
    private final int[] leftFace;
    private final int faceCount;
    private final int[] labelStart;
    private final int[] labels;

    PlaneMap(Sweep sweep) {
        points = List.copyOf(sweep.points);
        xs = new double[points.size()];
        Arrays.setAll(xs, vertex -> points.get(vertex).x());
        firstOut = sweep.firstOut.toArray();
        origin = sweep.origin.toArray();
        nextAround = sweep.nextAround.toArray();
        previousAround = new int[nextAround.length];
        for (int h = 0; h < nextAround.length; h++) {
            previousAround[nextAround[h]] = h;
        }
        int[] faceOfGap = sweep.facesOfGaps();
        faceCount = Arrays.stream(faceOfGap).max().orElse(0) + 1;
        faceAt = facesOf(sweep.gapBelow, faceOfGap);
        leftFace = facesOf(sweep.leftGap, faceOfGap);
        labelStart = sweep.labelStart.toArray();
        labels = sweep.labels.toArray();
    }

    private static int[] facesOf(IntList gaps, int[] faceOfGap) {
        int[] faces = new int[gaps.size()];
        Arrays.setAll(faces, i -> faceOfGap[gaps.get(i)]);
        return faces;
    }

    public static Builder builder() {
        return new Builder();
    }

    public int vertexCount() {
        return points.size();
    }

    public ExactPoint point(int vertex) {
        return points.get(vertex);
    }

    /** Returns the points of all vertices, in their order. */
    public List<ExactPoint> points() {
        return points;
    }

    /** Returns the vertex at this point, or -1. */
    public int vertexAt(ExactPoint point) {
        int low = 0;
        int high = xs.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = xs[middle] == point.x() ? points.get(middle).compareTo(point) : xs[middle] < point.x() ? -1 : 1;
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    public int halfEdgeCount() {
        return origin.length;
    }

    public int origin(int halfEdge) {
        return origin[halfEdge];
    }

    /** Returns the next half-edge with the same origin, counter-clockwise. */
    public int nextAround(int halfEdge) {
        return nextAround[halfEdge];
    }

    /** Returns the next half-edge with the same origin, clockwise. */
    public int previousAround(int halfEdge) {
        return previousAround[halfEdge];
    }

    /** Returns a half-edge that leaves the vertex, or -1 if it is isolated. */
    public int firstOut(int vertex) {
        return firstOut[vertex];
    }

    public int faceCount() {
        return faceCount;
    }

    /** Returns the face that holds the corner between this half-edge and {@link #nextAround} of it. */
    public int leftFace(int halfEdge) {
        return leftFace[halfEdge];
    }

    /** Returns the face that holds an isolated vertex. For any other vertex it is one of the faces at it. */
    public int faceOfIsolated(int vertex) {
        return faceAt[vertex];
    }

    /** Returns the labels of the segments that run along a half-edge, ascending and without repeats. */
    public int[] labelsAlong(int halfEdge) {
        return Arrays.stream(labels, labelStart[halfEdge / 2], labelStart[halfEdge / 2 + 1])
                .sorted()
                .distinct()
                .toArray();
    }

    /** Collects segments and points, which may meet and repeat in any way. */
    public static final class Builder {
        private final List<Strand> strands = new ArrayList<>();
        private final List<ExactPoint> stops = new ArrayList<>();
        private int segmentCount;

        private Builder() {}

        public Builder addPoint(ExactPoint point) {
            stops.add(point);
            return this;
        }

        /** Adds a segment whose label is the number of segments added before it. */
        public Builder addSegment(ExactPoint a, ExactPoint b) {
            return addSegment(a, b, segmentCount);
        }

        /** Adds a segment with a label for {@link PlaneMap#labelsAlong}. One of length 0 is a point. */
        public Builder addSegment(ExactPoint a, ExactPoint b, int label) {
            segmentCount++;
            int order = a.compareTo(b);
            if (order != 0) {
                strands.add(order < 0 ? new Strand(a, b, label) : new Strand(b, a, label));
            }
            return addPoint(order < 0 ? b : a);
        }

        public PlaneMap build(Pace pace) {
            return new PlaneMap(Sweep.over(strands, stops, pace));
        }
    }
}
