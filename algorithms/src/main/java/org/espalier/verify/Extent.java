package org.espalier.verify;

/** The smallest upright rectangle round the points added so far. A NaN stays, and makes every comparison false. */
final class Extent {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;

    void add(double x, double y) {
        // Most points lie inside, and comparing is far quicker than Math.min before the optimising compiler has run.
        if (x >= minX && x <= maxX && y >= minY && y <= maxY) {
            return;
        }
        minX = x < minX || Double.isNaN(x) ? x : minX;
        minY = y < minY || Double.isNaN(y) ? y : minY;
        maxX = x > maxX || Double.isNaN(x) ? x : maxX;
        maxY = y > maxY || Double.isNaN(y) ? y : maxY;
    }

    double width() {
        return maxX - minX;
    }

    double height() {
        return maxY - minY;
    }

    /** Returns the largest size of a coordinate. */
    double reach() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }

    /** Returns whether it is apart from the rectangle with these opposite corners. */
    boolean misses(double ax, double ay, double bx, double by) {
        return (ax < minX && bx < minX)
                || (ax > maxX && bx > maxX)
                || (ay < minY && by < minY)
                || (ay > maxY && by > maxY);
    }

    /** Returns the least product of one of its points with this vector. */
    double lowest(double x, double y) {
        return x * (x > 0 ? minX : maxX) + y * (y > 0 ? minY : maxY);
    }

    double highest(double x, double y) {
        return -lowest(-x, -y);
    }
}
