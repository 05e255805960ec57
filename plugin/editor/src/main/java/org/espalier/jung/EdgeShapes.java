package org.espalier.jung;

import com.google.common.base.Function;
import edu.uci.ics.jung.graph.util.Pair;
import edu.uci.ics.jung.visualization.Layer;
import edu.uci.ics.jung.visualization.RenderContext;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Gives each edge the shape that JUNG's renderer turns into its polyline. The renderer fits a shape between ends that
 * have passed the layout transform, and scales it in one direction only, so the shape depends on the zoom.
 */
final class EdgeShapes<V, E> implements Function<E, Shape> {
    private final EspalierLayout<V, E> layout;
    private final RenderContext<V, E> context;

    EdgeShapes(EspalierLayout<V, E> layout, RenderContext<V, E> context) {
        this.layout = layout;
        this.context = context;
    }

    @Override
    public Shape apply(E edge) {
        Pair<V> ends = layout.getGraph().getEndpoints(edge);
        Point2D start = shown(layout.apply(ends.getFirst()));
        List<Point2D> bends = layout.bends(edge);
        Path2D path = new Path2D.Double();
        path.moveTo(0, 0);
        for (Point2D bend : bends) {
            Point2D point = shown(bend);
            path.lineTo(point.getX() - start.getX(), point.getY() - start.getY());
        }
        if (ends.getFirst().equals(ends.getSecond())) {
            return bends.isEmpty() ? new Ellipse2D.Double(-0.5, -0.5, 1, 1) : loop(path, ends.getFirst());
        }
        Point2D end = shown(layout.apply(ends.getSecond()));
        double length = start.distance(end);
        if (length > 0) {
            path.transform(AffineTransform.getRotateInstance(end.getX() - start.getX(), start.getY() - end.getY()));
            path.transform(AffineTransform.getScaleInstance(1 / length, 1));
        }
        path.lineTo(1, 0);
        return path;
    }

    /** The renderer lifts a loop by half its width, and then scales it by the size of its vertex. */
    private Shape loop(Path2D path, V vertex) {
        Rectangle2D size = context.getVertexShapeTransformer().apply(vertex).getBounds2D();
        path.lineTo(0, 0);
        if (!size.isEmpty()) {
            path.transform(AffineTransform.getScaleInstance(1 / size.getWidth(), 1 / size.getHeight()));
            path.transform(
                    AffineTransform.getTranslateInstance(0, path.getBounds2D().getWidth() / 2));
        }
        return path;
    }

    private Point2D shown(Point2D point) {
        return context.getMultiLayerTransformer().transform(Layer.LAYOUT, point);
    }
}
