package org.espalier.readable.search;

import java.util.List;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;

/**
 * Moves one point downhill by compass search (Kolda, Lewis and Torczon, "Optimization by Direct Search"), at a bounded
 * number of prices a walk. It needs no gradient, so steps in the price, such as a crossing, do not mislead it.
 */
final class Descent {
    private static final double SLANT = 0.7;
    private static final double[] COMPASS_X = {1, -1, 0, 0, SLANT, -SLANT, SLANT, -SLANT};
    private static final double[] COMPASS_Y = {0, 0, 1, -1, SLANT, -SLANT, -SLANT, SLANT};
    private static final int MOST_STEPS = 14;
    private static final double LEAST_GAIN = 1e-3;

    /** The price of the point at a place; any value from the bound up means "too high". */
    interface Landscape {
        double priceAt(double x, double y, double bound);
    }

    private final Scene scene;
    private final Landscape landscape;
    private final double startPrice;
    private double x;
    private double y;
    private double price;

    Descent(Scene scene, Landscape landscape, double x, double y) {
        this.scene = scene;
        this.landscape = landscape;
        this.x = x;
        this.y = y;
        price = landscape.priceAt(x, y, Pricer.UNBOUNDED);
        startPrice = price;
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    double price() {
        return price;
    }

    double gain() {
        return startPrice - price;
    }

    /** Walks with steps that shrink from the first size to the last. */
    Descent walk(double firstStep, double lastStep) {
        double step = firstStep;
        int direction = 0;
        for (int taken = 0; taken < MOST_STEPS && step >= lastStep; taken++) {
            boolean moved = false;
            for (int tried = 0; tried < COMPASS_X.length && !moved; tried++) {
                moved = jump(shifted(x, step * COMPASS_X[direction]), shifted(y, step * COMPASS_Y[direction]));
                direction = moved ? direction : (direction + 1) % COMPASS_X.length;
            }
            step = moved ? step : step / 3;
        }
        return this;
    }

    /** Tries the places that are in line with one or two of the given points. */
    Descent align(List<Point> guides) {
        for (Point guide : guides) {
            jump(guide.x(), y);
            jump(x, guide.y());
        }
        for (Point one : guides) {
            for (Point other : guides) {
                if (!one.equals(other)) {
                    jump(one.x(), other.y());
                }
            }
        }
        return this;
    }

    /** Tries the points where these columns and rows meet, and places along each of them. */
    void settleOn(double[] columns, double[] rows) {
        double fromX = x;
        double fromY = y;
        double step = scene.spacing().unit() / 3;
        for (int steps = -2; steps <= 2; steps++) {
            for (double column : columns) {
                jump(column, shifted(fromY, steps * step));
            }
            for (double row : rows) {
                jump(shifted(fromX, steps * step), row);
            }
        }
        for (double column : columns) {
            for (double row : rows) {
                jump(column, row);
            }
        }
    }

    /** Moves to a place if it is cheaper, and returns whether it did. */
    boolean jump(double toX, double toY) {
        double there = toX == x && toY == y ? price : landscape.priceAt(toX, toY, price - LEAST_GAIN);
        if (there >= price - LEAST_GAIN) {
            return false;
        }
        x = toX;
        y = toY;
        price = there;
        return true;
    }

    private double shifted(double coordinate, double by) {
        return by == 0 || Math.abs(by) < scene.spacing().quantum() ? coordinate + by : scene.snap(coordinate + by);
    }
}
