package org.espalier.theorem.pair;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.espalier.control.Pace;
import org.espalier.model.Layer;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/**
 * The steps that all three theorems share, for the components of the shared graph that lie in one face: contract them, embed
 * each colour in a book, draw the red book along the x-axis and the blue one down the y-axis (Lemmas 4, 7 and 10), and
 * expand the components again.
 */
final class ContractedPair {
    private final Figure figure = new Figure();
    private final BookEmbedding red;
    private final BookEmbedding blue;
    private int largestComponent = 1;

    /**
     * Draws the components and the exclusive edges between them.
     *
     * @param firstIsOuter whether the first walk is S*, the outer boundary of the face, which is not expanded here
     */
    ContractedPair(List<Walk> walks, List<Layer> layers, boolean firstIsOuter, Pace pace) {
        red = new BookEmbedding(
                walks.stream().map(walk -> walk.fan(Layer.RED, layers)).toList());
        blue = new BookEmbedding(
                walks.stream().map(walk -> walk.fan(Layer.BLUE, layers)).toList());
        long[] redHeights = new long[red.length() + 1];
        long[] blueHeights = new long[blue.length() + 1];
        Arrays.setAll(redHeights, x -> -(long) x * x);
        Arrays.setAll(blueHeights, position -> position == 0 ? 0 : -row(position) * row(position));
        for (int v = 0; v < walks.size(); v++) {
            pace.poll();
            long x = red.position(v);
            long y = row(blue.position(v));
            redHeights[red.position(v)] = y;
            blueHeights[blue.position(v)] = x;
            if (v > 0 || !firstIsOuter) {
                List<Integer> order = walks.get(v).vertexOrder();
                largestComponent = Math.max(largestComponent, order.size());
                Expansion.expand(order, new Vector(Rational.of(x), Rational.of(y)), figure);
            }
        }
        route(red, redHeights, firstIsOuter, UnaryOperator.identity(), pace);
        route(blue, blueHeights, firstIsOuter, this::fromBluePage, pace);
    }

    /** Returns the exact drawing, in which the contracted vertices lie on the integer grid. */
    Figure figure() {
        return figure;
    }

    /** Returns where the two lines meet that hold the red and the blue bends next to u*. */
    Vector outerCorner() {
        return fromBluePage(new Vector(PageDrawing.FIRST_BENDS, PageDrawing.FIRST_BENDS));
    }

    /** Returns about the least distance between a vertex or bend and an edge that it must not meet. */
    Rational room() {
        Rational underParabola = Rational.of(1, 4L * Math.max(red.length(), blue.length()));
        return Digits.min(Expansion.room(largestComponent), underParabola);
    }

    /** Returns the drawing in short decimals, so large that nodes of this size do not overlap. */
    Figure drawAround(Rational nodeSize, int spareDigits) {
        Rational unit = nodeSize.times(Expansion.unitForBoxes(largestComponent));
        int digits = Digits.toResolve(room().times(unit)) + spareDigits;
        Figure scaled = new Figure();
        scaled.add(figure, point -> Digits.rounded(point.times(unit), digits));
        return scaled;
    }

    private long row(int bluePosition) {
        return blue.length() + 1L - bluePosition;
    }

    private Vector fromBluePage(Vector point) {
        return new Vector(point.y(), Rational.of(row(0)).minus(point.x()));
    }

    private void route(
            BookEmbedding book, long[] heights, boolean firstIsOuter, UnaryOperator<Vector> turn, Pace pace) {
        List<BookEmbedding.Course> courses = book.courses();
        PageDrawing page = new PageDrawing(courses, heights, firstIsOuter);
        for (BookEmbedding.Course course : courses) {
            pace.poll();
            figure.route(course.edge(), page.bends(course).stream().map(turn).toList());
        }
    }
}
