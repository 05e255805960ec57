package org.espalier.readable.scene;

import java.util.Collection;
import org.espalier.model.Box;

/** Approximate measures of boxes and directions. They set prices and propose places; they decide no topology. */
public final class Shapes {
    private static final double UPRIGHT_SLOPE = 1e-3;

    private Shapes() {}

    /** Returns the distance from the centre of a box to its outline in the given direction. */
    public static double reach(double halfWidth, double halfHeight, double dx, double dy) {
        double across = dx == 0 ? Double.POSITIVE_INFINITY : halfWidth / Math.abs(dx);
        double down = dy == 0 ? Double.POSITIVE_INFINITY : halfHeight / Math.abs(dy);
        return dx == 0 && dy == 0 ? Math.min(halfWidth, halfHeight) : Math.min(across, down) * length(dx, dy);
    }

    public static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    public static boolean isUpright(double dx, double dy) {
        return Math.min(Math.abs(dx), Math.abs(dy)) <= UPRIGHT_SLOPE * Math.max(Math.abs(dx), Math.abs(dy));
    }

    /** Returns the value nearest to the given one within the range, or its middle if the range is empty. */
    public static double clamp(double value, double low, double high) {
        return low > high ? (low + high) / 2 : Math.max(low, Math.min(high, value));
    }

    /** Returns the smallest box that holds all the given ones; a point at the origin if there is none. */
    public static Box bounds(Collection<Box> boxes) {
        double left = boxes.stream().mapToDouble(Box::x).min().orElse(0);
        double top = boxes.stream().mapToDouble(Box::y).min().orElse(0);
        double right = boxes.stream().mapToDouble(Box::right).max().orElse(0);
        double bottom = boxes.stream().mapToDouble(Box::bottom).max().orElse(0);
        return new Box(left, top, right - left, bottom - top);
    }

    public static Box grown(Box box, double margin) {
        return new Box(box.x() - margin, box.y() - margin, box.width() + 2 * margin, box.height() + 2 * margin);
    }
}
