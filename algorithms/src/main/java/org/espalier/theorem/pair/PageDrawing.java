package org.espalier.theorem.pair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/**
 * The edges of one colour in Lemmas 4, 7 and 10, with x along the spine and y towards its left page. An arc is two rays of
 * opposite slope, and a chord is straight, between subdivision vertices on a parabola.
 *
 * <p>The paper's ε of an arc is explicit: its slope is its nesting level times more than twice the difference between any
 * two heights. So a ray clears every vertex and inner arc by half a unit sideways. A ray of level l is also more than l/4
 * wide, so rays keep their order when their start moves by 1/16, which is Propositions 1 and 2. O(m log m) time.
 */
final class PageDrawing {
    /** The line that holds the bends next to the first vertex, in Lemma 10. */
    static final Rational FIRST_BENDS = Rational.of(3, 2);

    private static final Rational HALF = Rational.of(1, 2);

    private record Arc(int left, int right) {
        static Arc between(int one, int other) {
            return new Arc(Math.min(one, other), Math.max(one, other));
        }
    }

    private final long[] heights;
    private final boolean firstIsOuter;
    private final Rational steepness;
    private final Map<Arc, Integer> levels = new HashMap<>();

    /**
     * Prepares the arcs.
     *
     * @param heights the y of each position on the spine; 0 at index 0
     * @param firstIsOuter whether the first vertex is u*, which stands for the outer boundary of a face
     */
    PageDrawing(List<BookEmbedding.Course> courses, long[] heights, boolean firstIsOuter) {
        this.heights = heights;
        this.firstIsOuter = firstIsOuter;
        long range = Arrays.stream(heights).max().orElse(0)
                - Arrays.stream(heights).min().orElse(0);
        steepness = Rational.of(2 * (range + 2));
        List<Arc> arcs = new ArrayList<>();
        for (BookEmbedding.Course course : courses) {
            for (int i = 0; i < course.stops().size(); i += 2) {
                arcs.add(Arc.between(course.stops().get(i), course.stops().get(i + 1)));
            }
        }
        arcs.sort(Comparator.comparingInt(Arc::right).thenComparingInt(arc -> -arc.left()));
        Deque<Arc> uncovered = new ArrayDeque<>();
        for (Arc arc : arcs) {
            int below = 0;
            while (!uncovered.isEmpty() && uncovered.getFirst().left() >= arc.left()) {
                below = Math.max(below, level(uncovered.pop()));
            }
            levels.put(arc, below + 1);
            uncovered.push(arc);
        }
    }

    /** Returns the one or four bends of an edge. */
    List<Vector> bends(BookEmbedding.Course course) {
        List<Integer> stops = course.stops();
        Vector first = apex(Arc.between(stops.get(0), stops.get(1)));
        return stops.size() == 2
                ? List.of(first)
                : List.of(first, at(stops.get(1)), at(stops.get(2)), apex(Arc.between(stops.get(2), stops.get(3))));
    }

    private int level(Arc arc) {
        return Objects.requireNonNull(levels.get(arc));
    }

    private Vector at(int position) {
        return new Vector(Rational.of(position), Rational.of(heights[position]));
    }

    private Vector apex(Arc arc) {
        Rational slope = steepness.times(Rational.of(level(arc)));
        Vector left = at(arc.left());
        Vector right = at(arc.right());
        Rational x = firstIsOuter && arc.left() == 1
                ? FIRST_BENDS
                : left.x()
                        .plus(right.x())
                        .plus(right.y().minus(left.y()).dividedBy(slope))
                        .times(HALF);
        return new Vector(x, right.y().plus(slope.times(right.x().minus(x))));
    }
}
