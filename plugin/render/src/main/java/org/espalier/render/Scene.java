package org.espalier.render;

import java.util.List;
import org.espalier.actions.Look.Shape;
import org.espalier.model.Box;
import org.espalier.model.Point;

/** Marks on white, from back to front. Lengths are pixels, colours are ARGB, and the origin is the top-left corner. */
record Scene(int width, int height, Point origin, List<Mark> marks) {
    static final int CLEAR = 0;

    /** One thing to paint. */
    sealed interface Mark {
        Mark movedRight(double shift);
    }

    /** A line's colour and width; ends and corners are round. */
    record Pen(int color, double width, boolean dashed) {
        static final Pen NONE = new Pen(CLEAR, 0, false);
        static final double DASH = 4;

        static Pen solid(int color, double width) {
            return new Pen(color, width, false);
        }
    }

    /** A rectangle with corners of this radius, or an ellipse. */
    record Plate(Box box, double radius, boolean ellipse, int fill, Pen pen) implements Mark {
        @Override
        public Mark movedRight(double shift) {
            return new Plate(new Box(box.x() + shift, box.y(), box.width(), box.height()), radius, ellipse, fill, pen);
        }
    }

    /** A polyline, or a polygon if it is closed. */
    record Line(List<Point> points, boolean closed, int fill, Pen pen) implements Mark {
        static Line open(List<Point> points, Pen pen) {
            return new Line(points, false, CLEAR, pen);
        }

        @Override
        public Mark movedRight(double shift) {
            return new Line(points.stream().map(point -> moved(point, shift)).toList(), closed, fill, pen);
        }
    }

    /** One line of text, centred on the middle of its baseline, or starting there. A rim keeps it legible on lines. */
    record Text(String text, Point anchor, boolean centred, double size, int color, boolean rim) implements Mark {
        static final double RIM_WIDTH = 3;

        @Override
        public Mark movedRight(double shift) {
            return new Text(text, moved(anchor, shift), centred, size, color, rim);
        }
    }

    private static Point moved(Point point, double shift) {
        return new Point(point.x() + shift, point.y());
    }

    static Mark outline(Shape shape, Box box, int fill, Pen pen) {
        Point centre = box.centre();
        return switch (shape) {
            case RECTANGLE -> new Plate(box, 0, false, fill, pen);
            case ROUNDED -> new Plate(box, Math.min(8, Math.min(box.width(), box.height()) / 4), false, fill, pen);
            case ELLIPSE -> new Plate(box, 0, true, fill, pen);
            case DIAMOND ->
                new Line(
                        List.of(
                                new Point(centre.x(), box.y()),
                                new Point(box.right(), centre.y()),
                                new Point(centre.x(), box.bottom()),
                                new Point(box.x(), centre.y())),
                        true,
                        fill,
                        pen);
        };
    }
}
