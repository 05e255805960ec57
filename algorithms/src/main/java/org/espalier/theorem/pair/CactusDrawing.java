package org.espalier.theorem.pair;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;

/**
 * Lemma 11. Draws the cacti that hang inwards from the corners of a star-shaped polygon, so that their cycles are strictly
 * convex, their leaves lie on a {@link Parabola} in the kernel, and nothing enters the parabola.
 *
 * <p>"Sufficiently close" is explicit. Each cactus has a window on the parabola round the ray to its corner, with an even
 * slot for each step of its walk. A block lies in the triangle between its first vertex and its own slots, on a convex
 * curve. It goes only as far as 1 / (its slots) towards the parabola, so a deep cactus needs no more digits than a flat
 * one. The paper puts the far end of every bridge on the parabola; only a leaf can lie there, since further edges would
 * enter it, so any other bridge is drawn as a cycle with one new vertex.
 */
final class CactusDrawing {
    private static final Rational HALF = Rational.of(1, 2);
    private static final int LEAST_PRECISION = 20;

    /** With a window of this many times less than 1 / slots, the parabola is flat enough to be taken for its chord. */
    private static final int FLATNESS = 16;

    /** The steps of the walk, first to last, that hang from one corner, and their window. */
    private record Window(int first, int last, Rational centre, Rational slot) {
        Vector at(int step) {
            return Parabola.at(centre.plus(slot.times(Rational.of(2L * step - first - last, 2))));
        }
    }

    private final List<Walk.Corner> steps;
    private final Rings rings;
    private final KernelFrame frame;
    private final Figure world;
    private final Map<Integer, Integer> stepOfDart = new HashMap<>();
    private final List<Window> windows = new ArrayList<>();
    private final Rational wedgeHeight;
    private final Rational scale;

    /** Lays out the windows for a walk that ends with the top side of its polygon, whose corners the figure has. */
    CactusDrawing(Walk walk, Rings rings, KernelFrame frame, Figure world) {
        this.steps = walk.corners();
        this.rings = rings;
        this.frame = frame;
        this.world = world;
        for (int step = 0; step < steps.size(); step++) {
            stepOfDart.put(steps.get(step).leaving(), step);
        }
        openWindows(stepsOf(rings.of(steps.get(steps.size() - 1).leaving())));
        Rational farthest =
                windows.stream().map(window -> window.centre().abs()).reduce(Rational.ONE, Digits::max);
        // High enough for the wedge to hold every window, well away from its sides.
        wedgeHeight = Rational.of(farthest.plus(Rational.of(2)).toDecimal(0).pow(2));
        scale = Rational.of(Digits.roughly(frame.radius().dividedBy(wedgeHeight.times(Rational.of(3)))));
    }

    /** Returns the tip of the wedge W*. All within 1 of it is inside both the parabola and the kernel. */
    Vector wedgeTip() {
        return new Vector(Rational.ZERO, wedgeHeight);
    }

    /** Returns the map from the parabola's coordinates to the world, with the digits that details of this size need. */
    UnaryOperator<Vector> toWorld(Rational room, int spareDigits) {
        int digits = Digits.toResolve(frame.toWorld(room.times(scale).dividedBy(wedgeHeight))) + spareDigits;
        return point -> Digits.rounded(frame.toWorld(point.times(scale)), digits);
    }

    /** Adds the cacti to the figure. */
    void draw(int spareDigits, Pace pace) {
        for (Window window : windows) {
            Rational slots = Rational.of(window.last() - window.first());
            // A cycle is at least slot / slots wide and 1 / slots² high, and bulges by 1 / slots³ of that.
            Rational room = Digits.min(window.slot().times(window.slot()), bulge(window.slot(), slots));
            int digits = Digits.toResolve(room.dividedBy(wedgeHeight.times(slots))) + spareDigits;
            UnaryOperator<Vector> toWorld = toWorld(room, spareDigits);
            Figure local = new Figure();
            int root = steps.get(window.first()).vertex();
            Vector corner = world.place(root);
            local.put(root, Digits.rounded(frame.toLocal(corner).times(Rational.ONE.dividedBy(scale)), digits));
            Set<Integer> drawn = new HashSet<>();
            for (int step = window.first(); step < window.last(); step++) {
                pace.poll();
                int ring = rings.of(steps.get(step).leaving());
                if (drawn.add(ring)) {
                    drawBlock(stepsOf(ring), window, digits, local);
                }
            }
            world.add(local, toWorld);
            world.put(root, corner);
        }
    }

    private static Rational bulge(Rational slot, Rational slots) {
        return slot.dividedBy(slots.times(slots).times(slots).times(slots));
    }

    private int[] stepsOf(int ring) {
        return Arrays.stream(rings.darts(ring))
                .map(dart -> Objects.requireNonNull(stepOfDart.get(dart)))
                .sorted()
                .toArray();
    }

    private void openWindows(int[] sides) {
        List<Vector> corners = Arrays.stream(sides)
                .mapToObj(step -> frame.toLocal(world.place(steps.get(step).vertex())))
                .toList();
        MathContext precision = precisionFor(corners);
        int[] used = IntStream.range(0, sides.length)
                .filter(i -> firstStep(sides, i) < sides[i])
                .toArray();
        List<Rational> hits = Arrays.stream(used)
                .mapToObj(i -> Parabola.hitBy(corners.get(i), precision))
                .toList();
        for (int k = 0; k < used.length; k++) {
            int first = firstStep(sides, used[k]);
            int slots = sides[used[k]] - first;
            Rational width = Rational.of(1, (long) FLATNESS * slots);
            for (int gap = Math.max(1, k); gap <= k + 1 && gap < used.length; gap++) {
                width = Digits.min(width, hits.get(gap).minus(hits.get(gap - 1)).times(HALF));
            }
            Rational slot = Rational.of(Digits.roughly(width.dividedBy(Rational.of(slots))));
            Rational centre = Rational.of(hits.get(k).toDecimal(Digits.toResolve(slot)));
            windows.add(new Window(first, first + slots, centre, slot));
        }
    }

    private static int firstStep(int[] sides, int corner) {
        return corner == 0 ? 0 : sides[corner - 1] + 1;
    }

    /** Rays at an angle θ from each other and from the axis meet the parabola about θ apart and within 1 / θ. */
    private static MathContext precisionFor(List<Vector> corners) {
        int digits = 0;
        for (int i = 0; i < corners.size(); i++) {
            Vector one = corners.get(i);
            Vector next = corners.get((i + 1) % corners.size());
            Rational lengths = Digits.taxicabLength(one).times(Digits.taxicabLength(next));
            digits = Math.max(digits, Digits.toResolve(one.cross(next).dividedBy(lengths)));
        }
        return new MathContext(LEAST_PRECISION + 2 * digits);
    }

    /** Places the vertices of a block but its first. The walk leaves them along the block at the given steps. */
    private void drawBlock(int[] leavings, Window window, int digits, Figure local) {
        int first = leavings[0];
        int slots = leavings[leavings.length - 1] + 1 - first;
        if (slots == 2) {
            local.put(steps.get(first + 1).vertex(), window.at(first + 1));
            return;
        }
        Vector apex = local.place(steps.get(first).vertex());
        Vector left = window.at(first).minus(apex);
        Vector across = window.at(first + slots).minus(window.at(first));
        for (int j = 1; j < leavings.length; j++) {
            Rational share = Rational.of(leavings[j - 1] + 1L + leavings[j] - 2L * first, 2L * slots);
            // A curve round the apex is strictly convex if the inverse of its distance is.
            Rational inverse = Rational.of(slots).plus(share.minus(HALF).times(share.minus(HALF)));
            Vector offset = left.plus(across.times(share)).times(Rational.ONE.dividedBy(inverse));
            local.put(steps.get(leavings[j]).vertex(), Digits.rounded(apex.plus(offset), digits));
        }
    }
}
