package org.espalier.verify;

/** A unit vector, which with its left normal makes a turned system of coordinates. */
record Axis(double x, double y) {
    static final Axis LEVEL = new Axis(1, 0);

    /** Returns the direction of a vector, or any direction if rounding has left it none. */
    static Axis towards(double dx, double dy) {
        double size = Math.max(Math.abs(dx), Math.abs(dy));
        if (size == 0 || !Double.isFinite(size)) {
            return LEVEL;
        }
        double x = dx / size;
        double y = dy / size;
        double length = Math.sqrt(x * x + y * y);
        return new Axis(x / length, y / length);
    }

    double along(double px, double py) {
        return x * px + y * py;
    }

    double across(double px, double py) {
        return x * py - y * px;
    }
}
