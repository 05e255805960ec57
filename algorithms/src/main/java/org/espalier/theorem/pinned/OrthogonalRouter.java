package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Decimals;

/**
 * Draws edges with axis-parallel segments: Schaefer's Theorem 9. An arc has two bends, and an edge at most two more at
 * each end to reach a side of its pin. Where a box has more than four edges, they start side by side from ports in it, as
 * in the Kandinsky model. It takes time linear in the number of bends.
 */
final class OrthogonalRouter {
    private static final int SIDES = 4;
    private static final BigDecimal ROOM_FOR_ONE_PIN = BigDecimal.valueOf(200);

    private final PinnedGraph graph;
    private final Book book;
    private final int[] degrees;
    private final BigDecimal pitch;
    private final OrthogonalCovering covering;
    private final BigDecimal bottom;
    private final BigDecimal top;

    OrthogonalRouter(PinnedGraph graph, Rows rows, Book book) {
        this.graph = graph;
        this.book = book;
        degrees = graph.degrees();
        BigDecimal fitting = Decimals.roundShare(
                rows.gap().orElse(ROOM_FOR_ONE_PIN), BigDecimal.valueOf(OrthogonalCovering.pitchesPerGap(book)));
        for (int v = 0; v < degrees.length; v++) {
            if (degrees[v] > SIDES) {
                fitting = fitting.min(portPitch(graph.pins().get(v), degrees[v]));
            }
        }
        pitch = fitting;
        covering = new OrthogonalCovering(rows, book, pitch);
        BigDecimal margin = Decimals.times(pitch, book.width() + 1L);
        bottom = rows.rows().get(0).bottom().subtract(margin);
        top = rows.rows().get(rows.rows().size() - 1).top().add(margin);
    }

    private static BigDecimal portPitch(Pin pin, int degree) {
        BigDecimal room = pin.halfWidth().min(pin.halfHeight());
        if (room.signum() == 0) {
            throw new UnsuitableInputException("node '" + pin.name() + "' has " + degree
                    + " edges, and an orthogonal drawing has room for only 4 at a point: give it a width and a height");
        }
        return Decimals.roundShare(room, BigDecimal.valueOf(degree / 2 + 1L));
    }

    DecimalRoute route(Book.Course course) {
        List<DecimalPoint> points = attachment(course.source(), course.slots().get(0), course.isAbove(0));
        int leg = covering.legOf(course.source());
        for (int arc = 0; arc < course.arcCount(); arc++) {
            int from = course.slots().get(arc);
            int to = course.slots().get(arc + 1);
            int end = course.isAbove(arc) ? covering.lastLeg() : 0;
            covering.addBends(points, from, leg, end);
            BigDecimal depth = Decimals.times(pitch, Math.abs(to - from));
            BigDecimal y = course.isAbove(arc) ? top.add(depth) : bottom.subtract(depth);
            points.add(new DecimalPoint(covering.place(end, from), y));
            points.add(new DecimalPoint(covering.place(end, to), y));
            leg = end;
        }
        int lastSlot = course.slots().get(course.arcCount());
        covering.addBends(points, lastSlot, leg, covering.legOf(course.target()));
        List<DecimalPoint> arrival = attachment(course.target(), lastSlot, course.isAbove(course.arcCount() - 1));
        Collections.reverse(arrival);
        points.addAll(arrival);
        return new DecimalRoute(
                Decimals.minus(points.get(0), graph.centre(course.source())),
                Decimals.bendsOf(points),
                Decimals.minus(points.get(points.size() - 1), graph.centre(course.target())));
    }

    /** Returns the points from where an edge starts to where it joins its slot. */
    private List<DecimalPoint> attachment(int vertex, int slot, boolean above) {
        DecimalPoint centre = graph.centre(vertex);
        DecimalPoint ahead =
                OrthogonalCovering.isVertical(covering.legOf(vertex)) ? Decimals.point(0, 1) : Decimals.point(1, 0);
        BigDecimal outwards = above ? pitch : pitch.negate();
        int offset = slot - book.run(vertex).anchor();
        DecimalPoint beside = Decimals.moved(centre, Decimals.rightOf(ahead), Decimals.times(pitch, offset));
        if (degrees[vertex] > SIDES) {
            return new ArrayList<>(List.of(Decimals.moved(beside, ahead, outwards)));
        }
        if (Math.abs(offset) <= 1) {
            return new ArrayList<>(List.of(centre, beside));
        }
        // The fourth edge of one bundle leaves by the far side, and goes round the third.
        return new ArrayList<>(List.of(
                centre,
                Decimals.moved(centre, ahead, outwards.negate()),
                Decimals.moved(beside, ahead, outwards.negate())));
    }
}
