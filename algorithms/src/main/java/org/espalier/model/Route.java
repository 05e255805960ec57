package org.espalier.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polyline of an edge.
 *
 * @param sourcePort where it starts, as an offset from the centre of its source
 * @param bends its inner points, absolute, from source to target
 * @param targetPort where it ends, as an offset from the centre of its target
 */
public record Route(Point sourcePort, List<Point> bends, Point targetPort) {
    /** From centre to centre, with no bend. */
    public static final Route STRAIGHT = through(List.of());

    public Route {
        bends = List.copyOf(bends);
    }

    /** Returns the route from centre to centre through these bends. */
    public static Route through(List<Point> bends) {
        return new Route(Point.ORIGIN, bends, Point.ORIGIN);
    }

    /** Returns all its points, ends included, when it runs between these boxes. */
    public List<Point> points(Box source, Box target) {
        List<Point> points = new ArrayList<>(bends.size() + 2);
        points.add(end(source, sourcePort));
        points.addAll(bends);
        points.add(end(target, targetPort));
        return points;
    }

    private static Point end(Box box, Point port) {
        Point centre = box.centre();
        return new Point(centre.x() + port.x(), centre.y() + port.y());
    }

    // Written out, because the generated methods are slow to link and slow under the quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route that
                && sourcePort.equals(that.sourcePort)
                && bends.equals(that.bends)
                && targetPort.equals(that.targetPort);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * sourcePort.hashCode() + bends.hashCode()) + targetPort.hashCode();
    }
}
