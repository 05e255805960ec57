package org.espalier.theorem.pinned;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.theorem.Decimals;

/**
 * Draws edges along a synchronized covering: Schaefer's Lemma 4, and Theorem 1 for subdivided edges. Each arc lies below
 * the first bend-line or above the last, at π/4 to it and with one bend. Its ends are pushed along the chains to their
 * pins, with one bend on each line that they pass. It takes time linear in the number of bends.
 *
 * <p>A pin on the first or last line is not pushed, so at π/4 its arcs would run along each other. They fan out instead,
 * with a bend half a step beyond the line. No edge gets more bends by this than it would from the next line.
 */
final class ChainRouter {
    /** The lines of the covering that holds each pin, from the bottom up. */
    private final List<List<BendLine>> coverings;

    private final int[] coveringOf;
    private final int[] lineOf;

    ChainRouter(List<List<BendLine>> coverings) {
        this.coverings = coverings;
        coveringOf = new int[coverings.stream().mapToInt(List::size).sum()];
        lineOf = new int[coveringOf.length];
        for (int c = 0; c < coverings.size(); c++) {
            for (int i = 0; i < coverings.get(c).size(); i++) {
                int vertex = coverings.get(c).get(i).vertex();
                coveringOf[vertex] = c;
                lineOf[vertex] = i;
            }
        }
    }

    DecimalRoute route(Book.Course course) {
        List<BendLine> lines = coverings.get(coveringOf[course.source()]);
        List<DecimalPoint> points = new ArrayList<>();
        int line = lineOf[course.source()];
        points.add(lines.get(line).pin());
        for (int arc = 0; arc < course.arcCount(); arc++) {
            int slot = course.slots().get(arc);
            int up = course.isAbove(arc) ? 1 : -1;
            int end = up > 0 ? lines.size() - 1 : 0;
            for (int i = arc == 0 ? line + up : line; i != end + up; i += up) {
                points.add(lines.get(i).at(slot));
            }
            addArc(points, lines.get(end), slot, course.slots().get(arc + 1), up);
            line = end;
        }
        int goal = lineOf[course.target()];
        for (; line != goal; line += Integer.signum(goal - line)) {
            points.add(lines.get(line).at(course.slots().get(course.arcCount())));
        }
        points.add(lines.get(goal).pin());
        return new DecimalRoute(DecimalPoint.ORIGIN, Decimals.bendsOf(points), DecimalPoint.ORIGIN);
    }

    private static void addArc(List<DecimalPoint> points, BendLine line, int fromSlot, int toSlot, int up) {
        long from = line.offset(fromSlot);
        long to = line.offset(toSlot);
        boolean leavesPin = line.run().sideOf(fromSlot) == 0;
        boolean entersPin = line.run().sideOf(toSlot) == 0;
        if (leavesPin && entersPin && Math.abs(to - from) == 1) {
            // Both bends of the fan would be the apex, and the loop would have no inside.
            points.add(line.atHalfSteps(2 * from, up));
            points.add(line.atHalfSteps(2 * to, up));
            return;
        }
        int way = Long.signum(to - from);
        if (leavesPin) {
            points.add(line.atHalfSteps(2 * from + way, up));
        }
        points.add(line.atHalfSteps(from + to, up * Math.abs(to - from)));
        if (entersPin) {
            points.add(line.atHalfSteps(2 * to - way, up));
        }
    }
}
