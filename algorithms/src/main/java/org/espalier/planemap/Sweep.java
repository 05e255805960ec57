package org.espalier.planemap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.planemap.SweepLine.Track;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Planarises segments by the sweep of Bentley and Ottmann, "Algorithms for Reporting and Counting Geometric
 * Intersections", in expected O(m log m) time, where m counts the pieces into which the segments are cut.
 *
 * <p>It stops at points in their lexicographic order, so upright segments are no special case. The order on the sweep
 * line gives the order round each vertex. It also gives the faces: a gap between two tracks lies in one face, and two
 * gaps join at a vertex that nothing leaves.
 */
final class Sweep {
    private static final int OUTER_GAP = 0;

    // By vertex.
    final List<ExactPoint> points = new ArrayList<>();
    final IntList firstOut = new IntList();
    final IntList gapBelow = new IntList();

    // By half-edge.
    final IntList origin = new IntList();
    final IntList nextAround = new IntList();
    final IntList leftGap = new IntList();

    // The labels of edge e are at labelStart[e] up to labelStart[e + 1].
    final IntList labelStart = new IntList();
    final IntList labels = new IntList();

    /** A union-find forest in which every parent is older than its child. */
    private final IntList gapParent = new IntList();

    private final SweepLine line = new SweepLine();
    private final PriorityQueue<ExactPoint> crossings = new PriorityQueue<>();
    private final List<Track> arriving = new ArrayList<>();
    private final List<Track> leaving = new ArrayList<>();
    private final IntList rotation = new IntList();

    private Sweep() {
        gapParent.add(OUTER_GAP);
        labelStart.add(0);
    }

    /** Sweeps the strands. The stops must include the larger end of each. */
    static Sweep over(List<Strand> givenStrands, List<ExactPoint> givenStops, Pace pace) {
        List<Strand> strands = PointOrder.sorted(givenStrands, Strand::from);
        List<ExactPoint> stops = PointOrder.sorted(givenStops, stop -> stop);
        Sweep sweep = new Sweep();
        List<Strand> onward = new ArrayList<>();
        int nextStrand = 0;
        int nextStop = 0;
        while (nextStop < stops.size()) {
            pace.poll();
            ExactPoint point = earlier(stops.get(nextStop), sweep.crossings.peek());
            if (nextStrand < strands.size()) {
                point = earlier(point, strands.get(nextStrand).from());
            }
            while (nextStop < stops.size() && stops.get(nextStop).equals(point)) {
                nextStop++;
            }
            while (point.equals(sweep.crossings.peek())) {
                sweep.crossings.remove();
            }
            onward.clear();
            while (nextStrand < strands.size() && strands.get(nextStrand).from().equals(point)) {
                onward.add(strands.get(nextStrand++));
            }
            sweep.stopAt(point, onward);
        }
        return sweep;
    }

    /** Returns the face of each gap. Faces are numbered in the order in which the sweep met them. */
    int[] facesOfGaps() {
        int[] faces = new int[gapParent.size()];
        int count = 0;
        for (int gap = 0; gap < faces.length; gap++) {
            faces[gap] = gapParent.get(gap) == gap ? count++ : faces[gapParent.get(gap)];
        }
        return faces;
    }

    private static ExactPoint earlier(ExactPoint point, @Nullable ExactPoint other) {
        return other != null && other.compareTo(point) < 0 ? other : point;
    }

    private void stopAt(ExactPoint point, List<Strand> onward) {
        arriving.clear();
        line.open(point, arriving);
        Track below = line.below();
        int lowGap = below == null ? OUTER_GAP : gapAbove(below);
        int highGap = arriving.isEmpty() ? lowGap : gapAbove(arriving.get(arriving.size() - 1));
        for (Track track : arriving) {
            origin.set(2 * track.edge + 1, points.size());
            for (Strand strand : track.strands) {
                if (!strand.to().equals(point)) {
                    onward.add(strand);
                }
            }
        }
        startTracks(point, onward, lowGap, highGap);
        linkRotation();
        points.add(point);
        gapBelow.add(lowGap);
        if (leaving.isEmpty()) {
            unite(lowGap, highGap);
            expectCrossing(below, line.above());
        } else {
            expectCrossing(below, leaving.get(0));
            expectCrossing(leaving.get(leaving.size() - 1), line.above());
        }
        line.close(leaving);
    }

    /** Starts one edge for each direction in which strands leave the point. */
    private void startTracks(ExactPoint point, List<Strand> onward, int lowGap, int highGap) {
        Comparator<Strand> upwards = (a, b) -> ExactPoint.orientation(point, b.to(), a.to());
        onward.sort(upwards);
        leaving.clear();
        int under = lowGap;
        int start = 0;
        while (start < onward.size()) {
            Strand longest = onward.get(start);
            int end = start;
            do {
                Strand strand = onward.get(end++);
                labels.add(strand.label());
                longest = strand.to().compareTo(longest.to()) > 0 ? strand : longest;
            } while (end < onward.size() && upwards.compare(longest, onward.get(end)) == 0);
            int over = end == onward.size() ? highGap : newGap();
            leaving.add(line.track(List.copyOf(onward.subList(start, end)), longest, origin.size() / 2));
            labelStart.add(labels.size());
            addHalfEdge(over);
            addHalfEdge(under);
            under = over;
            start = end;
        }
    }

    private void addHalfEdge(int gap) {
        origin.add(points.size());
        nextAround.add(-1);
        leftGap.add(gap);
    }

    private void linkRotation() {
        rotation.truncate(0);
        for (Track track : leaving) {
            rotation.add(2 * track.edge);
        }
        for (int i = arriving.size() - 1; i >= 0; i--) {
            rotation.add(2 * arriving.get(i).edge + 1);
        }
        for (int i = 0; i < rotation.size(); i++) {
            nextAround.set(rotation.get(i), rotation.get((i + 1) % rotation.size()));
        }
        firstOut.add(rotation.size() == 0 ? -1 : rotation.get(0));
    }

    /** Queues the point where two neighbours will change places. A touch is at an end, which is a stop already. */
    private void expectCrossing(@Nullable Track lower, @Nullable Track upper) {
        if (lower == null || upper == null) {
            return;
        }
        Strand low = lower.longest;
        Strand high = upper.longest;
        if (low.to().compareTo(high.to()) < 0 ? high.sideOf(low.to()) > 0 : low.sideOf(high.to()) < 0) {
            crossings.add(ExactPoint.intersection(low.from(), low.to(), high.from(), high.to()));
        }
    }

    private int gapAbove(Track track) {
        return leftGap.get(2 * track.edge);
    }

    private int newGap() {
        gapParent.add(gapParent.size());
        return gapParent.size() - 1;
    }

    private void unite(int gap, int other) {
        int a = rootOf(gap);
        int b = rootOf(other);
        gapParent.set(Math.max(a, b), Math.min(a, b));
    }

    private int rootOf(int gap) {
        int at = gap;
        while (gapParent.get(at) != at) {
            gapParent.set(at, gapParent.get(gapParent.get(at)));
            at = gapParent.get(at);
        }
        return at;
    }
}
