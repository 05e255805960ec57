package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.espalier.exact.Effort;

/** Improves a plan that can be drawn, edge by edge: a crossing is dropped, or moved to a gate that is less far. */
final class Tidying {
    private final AddedPart added;
    private final List<List<Way>> ways;
    private final Plan plan;
    private final CellTest test;
    private final BitSet crossed = new BitSet();
    private final CellChoice choice;

    private Tidying(AddedPart added, List<List<Way>> ways, Plan plan, Effort effort) {
        this.added = added;
        this.ways = ways;
        this.plan = plan;
        test = new CellTest(added, effort);
        choice = plan.cells(added);
        Arrays.stream(plan.ways).forEach(way -> mark(way, true));
    }

    /** Changes the plan in place. It can still be drawn if the effort ends first. */
    static void tidy(AddedPart added, List<List<Way>> ways, Plan plan, Effort effort) {
        Tidying tidying = new Tidying(added, ways, plan, effort);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int edge = 0; edge < plan.ways.length; edge++) {
                changed |=
                        plan.pays(edge) && (plan.ways[edge].isDirect() ? tidying.uncross(edge) : tidying.reroute(edge));
            }
        }
    }

    private boolean uncross(int edge) {
        int other = plan.partners[edge];
        Plan trial = plan.copy();
        trial.partners[edge] = -1;
        trial.partners[other] = -1;
        if (!fits(trial, plan.ways[edge].from())) {
            return false;
        }
        plan.partners[edge] = -1;
        plan.partners[other] = -1;
        return true;
    }

    private boolean reroute(int edge) {
        Way old = plan.ways[edge];
        for (Way way : ways.get(edge).subList(0, ways.get(edge).indexOf(old))) {
            if (choice.agrees(way)
                    && (way.isDirect() || !crossed.get(added.cells().edgeOfGate(way.gate())))) {
                Plan trial = plan.copy();
                trial.ways[edge] = way;
                if (fits(trial, way.from()) && (way.to() == way.from() || fits(trial, way.to()))) {
                    mark(old, false);
                    mark(way, true);
                    plan.ways[edge] = way;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fits(Plan trial, int cell) {
        return test.fits(trial, cell, trial.edgesIn(cell));
    }

    private void mark(Way way, boolean inUse) {
        if (!way.isDirect()) {
            crossed.set(added.cells().edgeOfGate(way.gate()), inUse);
        }
    }
}
