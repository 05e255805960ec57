package org.espalier.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.rule.CrossingRule;
import org.jspecify.annotations.Nullable;

/** Holds what a sweep finds against a crossing rule, as {@link Audit} defines it. */
final class Auditor implements Sweep.Listener {
    /** The nodes whose centres must keep clear of foreign edges and of other centres. */
    enum Centres {
        OF_POINTS,
        OF_ALL
    }

    final BitSet offenders = new BitSet();
    int violations;
    boolean degenerate;

    private final Scene scene;
    private final CrossingRule rule;
    private final Centres guarded;
    private final Pace pace;

    /** Null if the first fault settles the question. */
    private final @Nullable CrossingLog log;

    private final PairCounts perPair = new PairCounts();
    private final int[] perEdge;
    private final BitSet lawfullyCrossed = new BitSet();
    private final BitSet overloaded = new BitSet();
    private final BitSet tangled = new BitSet();

    /** The edges that have met themselves, if only unseen. No other passes twice through a point between stops. */
    private final BitSet doubled = new BitSet();

    /** The crossings in sight since the last stop, which wait until it is known which edges are doubled. */
    private final List<Crossing> waiting = new ArrayList<>();

    /** Two edges can share a point in several pairs of segments. These have been counted at or since the last stop. */
    private Set<Meeting> counted = new HashSet<>();

    private Auditor(Scene scene, CrossingRule rule, Centres guarded, @Nullable CrossingLog log, Pace pace) {
        this.scene = scene;
        this.rule = rule;
        this.guarded = guarded;
        this.log = log;
        this.pace = pace;
        perEdge = new int[scene.diagram.edges().size()];
    }

    /** Stops at the first fault. */
    static boolean passes(Scene scene, CrossingRule rule, Centres guarded, Pace pace) {
        return Sweep.run(scene, new Auditor(scene, rule, guarded, null, pace), pace);
    }

    /** Finds all faults, and logs all counted crossings. */
    static Auditor ofAll(Scene scene, CrossingRule rule, Centres guarded, CrossingLog log, Pace pace) {
        Auditor auditor = new Auditor(scene, rule, guarded, log, pace);
        Sweep.run(scene, auditor, pace);
        return auditor;
    }

    @Override
    public boolean heeds(int edge) {
        boolean limitsEdges = rule.mostPerEdge() != CrossingRule.UNLIMITED && !rule.equals(CrossingRule.PLANE);
        return limitsEdges || scene.edgeCounts(edge);
    }

    @Override
    public boolean cross(Segment one, Segment other) {
        if (one.edge() == other.edge()) {
            doubled.set(one.edge());
        }
        if (scene.isHidden(one, other, frame -> new Passage(one, other).isIn(frame))) {
            return true;
        }
        waiting.add(new Crossing(one, other));
        return log != null || !counts(one.edge(), other.edge()) || rule.allows(one.edge(), other.edge());
    }

    @Override
    public boolean arrive() {
        for (Crossing crossing : waiting) {
            pace.poll();
            int edge = crossing.one().edge();
            int other = crossing.other().edge();
            boolean mayRepeat = doubled.get(edge) || doubled.get(other);
            if ((!mayRepeat || isNew(edge, other, crossing.passage().exact())) && count(edge, other) && log != null) {
                log.add(edge, other, crossing.passage().place());
            }
        }
        waiting.clear();
        if (!counted.isEmpty()) {
            // Clearing would take as long as the set once was large.
            counted = new HashSet<>();
        }
        return goesOn();
    }

    @Override
    public boolean meet(Segment one, Segment other, ExactPoint point) {
        List<ExactPoint> shared = one.sharedAt(other, point);
        if (one.edge() == other.edge() && shared.size() > 1) {
            doubled.set(one.edge());
        }
        if (!shared.get(0).equals(point) || !scene.isInSight(one, other, shared)) {
            return true;
        }
        if (shared.size() > 1 && counts(one.edge(), other.edge())) {
            degenerate = true;
            blame(one.edge(), other.edge());
        }
        if (isNew(one.edge(), other.edge(), point) && count(one.edge(), other.edge()) && log != null) {
            log.add(one.edge(), other.edge(), new Point(point.x(), point.y()));
        }
        return goesOn();
    }

    @Override
    public boolean centres(List<Integer> nodes, List<Segment> segments) {
        boolean anyCounts = nodes.stream().anyMatch(scene::nodeCounts);
        for (int node : nodes) {
            if (guarded == Centres.OF_ALL || scene.frames[node].isPoint()) {
                degenerate |= nodes.size() > 1 && anyCounts;
                for (Segment segment : segments) {
                    if ((scene.nodeCounts(node) || scene.edgeCounts(segment.edge())) && !mayTouch(segment, node)) {
                        degenerate = true;
                        offenders.set(segment.edge());
                    }
                }
            }
            if (!goesOn()) {
                return false;
            }
        }
        return true;
    }

    private boolean isNew(int edge, int other, ExactPoint point) {
        return counted.add(new Meeting(Math.min(edge, other), Math.max(edge, other), point));
    }

    /** Takes a crossing, and returns whether it is one of those that are reported. */
    private boolean count(int edge, int other) {
        boolean counts = counts(edge, other);
        if (edge == other) {
            if (!counts || tangled.get(edge)) {
                return false;
            }
            tangled.set(edge);
            degenerate = true;
            violate(edge, edge);
            return true;
        }
        boolean lawful = rule.allows(edge, other);
        if (counts && (!lawful || becomesTooFrequent(edge, other))) {
            violate(edge, other);
        }
        load(edge, lawful);
        load(other, lawful);
        return counts;
    }

    private boolean becomesTooFrequent(int edge, int other) {
        return rule.mostPerPair() != CrossingRule.UNLIMITED && perPair.increment(edge, other) == rule.mostPerPair() + 1;
    }

    private void load(int edge, boolean lawful) {
        perEdge[edge]++;
        if (lawful) {
            lawfullyCrossed.set(edge);
        }
        if (perEdge[edge] > rule.mostPerEdge() && lawfullyCrossed.get(edge) && !overloaded.get(edge)) {
            overloaded.set(edge);
            violate(edge, edge);
        }
    }

    private void violate(int edge, int other) {
        violations++;
        blame(edge, other);
    }

    private void blame(int edge, int other) {
        offenders.set(edge);
        offenders.set(other);
    }

    private boolean counts(int edge, int other) {
        return scene.edgeCounts(edge) || scene.edgeCounts(other);
    }

    private boolean goesOn() {
        return log != null || (violations == 0 && !degenerate);
    }

    private boolean mayTouch(Segment segment, int node) {
        Edge edge = scene.diagram.edge(segment.edge());
        if (!scene.frames[node].isPoint()) {
            return node == edge.source() || node == edge.target();
        }
        List<ExactPoint> path = scene.path(segment.edge());
        return (node == edge.source() && segment.step() == 0)
                || (node == edge.target() && segment.step() == path.size() - 2);
    }

    private record Crossing(Segment one, Segment other) {
        Passage passage() {
            return new Passage(one, other);
        }
    }

    private record Meeting(int edge, int laterEdge, ExactPoint point) {}
}
