package org.espalier.jung;

import static org.assertj.core.api.Assertions.assertThat;

import edu.uci.ics.jung.graph.Graph;
import edu.uci.ics.jung.graph.SparseMultigraph;
import edu.uci.ics.jung.graph.util.EdgeType;
import edu.uci.ics.jung.visualization.BasicVisualizationServer;
import edu.uci.ics.jung.visualization.Layer;
import edu.uci.ics.jung.visualization.RenderContext;
import edu.uci.ics.jung.visualization.transform.MutableTransformer;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Options;
import org.junit.jupiter.api.Test;

/** Paints with JUNG's own renderer, and compares the pixels with the polylines. */
class EdgeShapesTest {
    private static final int SIDE = 900;
    private static final Point2D MIDDLE = new Point2D.Double(SIDE / 2.0, SIDE / 2.0);

    private final Graph<Integer, Integer> graph = new SparseMultigraph<>();
    private final EspalierLayout<Integer, Integer> layout =
            new EspalierLayout<>(graph, vertex -> new Dimension(36, 20), Options.DEFAULT);

    @Test
    void paintsThePolylinesAtAnyZoomAndRotation() {
        for (Layer layer : Layer.values()) {
            for (double zoom : new double[] {1, 0.6, 1.7}) {
                BasicVisualizationServer<Integer, Integer> viewer = viewer();
                MutableTransformer transformer =
                        viewer.getRenderContext().getMultiLayerTransformer().getTransformer(layer);
                transformer.scale(zoom, zoom, MIDDLE);
                transformer.rotate(zoom - 1, MIDDLE);
                transformer.translate(9, -14);
                assertPaintsPolylines(viewer);
            }
        }
    }

    @Test
    void paintsThePolylinesAfterADrag() {
        BasicVisualizationServer<Integer, Integer> viewer = viewer();
        viewer.getGraphLayout().setLocation(0, new Point2D.Double(250, 600));
        assertPaintsPolylines(viewer);
    }

    /** Four vertices in a row, all joined, with edges of both kinds in both directions, and loops. */
    private BasicVisualizationServer<Integer, Integer> viewer() {
        if (graph.getEdgeCount() == 0) {
            int[][] ends = {{0, 1}, {2, 0}, {0, 3}, {2, 1}, {3, 1}, {2, 3}, {1, 0}, {0, 0}, {3, 3}};
            for (int e = 0; e < ends.length; e++) {
                graph.addEdge(e, ends[e][0], ends[e][1], e % 2 == 0 ? EdgeType.UNDIRECTED : EdgeType.DIRECTED);
            }
            graph.getVertices().forEach(v -> layout.setLocation(v, new Point2D.Double(330 + 80 * v, 400 + 30 * v)));
            layout.pin();
            assertThat(graph.getEdges())
                    .filteredOn(edge -> !layout.bends(edge).isEmpty())
                    .contains(7, 8, 2);
        }
        BasicVisualizationServer<Integer, Integer> viewer = new BasicVisualizationServer<>(layout);
        viewer.setSize(SIDE, SIDE);
        RenderContext<Integer, Integer> context = viewer.getRenderContext();
        context.setEdgeShapeTransformer(layout.edgeShapes(context));
        context.setVertexShapeTransformer(vertex -> new Rectangle2D.Double(-18, -10, 36, 20));
        context.setVertexFillPaintTransformer(vertex -> new Color(0, true));
        context.setVertexDrawPaintTransformer(vertex -> new Color(0, true));
        context.setEdgeArrowPredicate(edge -> false);
        context.setEdgeStrokeTransformer(edge -> new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        return viewer;
    }

    private void assertPaintsPolylines(BasicVisualizationServer<Integer, Integer> viewer) {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        viewer.setBackground(Color.WHITE);
        viewer.paint(graphics);
        graphics.dispose();
        List<Line2D> segments = segments(viewer.getRenderContext());
        for (Line2D segment : segments) {
            for (int step = 0; step <= 10; step++) {
                double x = segment.getX1() + (segment.getX2() - segment.getX1()) * step / 10;
                double y = segment.getY1() + (segment.getY2() - segment.getY1()) * step / 10;
                assertThat(isInked(image, (int) x, (int) y))
                        .as("ink at %f, %f", x, y)
                        .isTrue();
            }
        }
        List<Point2D> stray = new ArrayList<>();
        for (int pixel = 0; pixel < SIDE * SIDE; pixel++) {
            int x = pixel % SIDE;
            int y = pixel / SIDE;
            if (isInked(image, x, y) && segments.stream().allMatch(line -> line.ptSegDist(x + 0.5, y + 0.5) > 4)) {
                stray.add(new Point2D.Double(x, y));
            }
        }
        assertThat(stray).isEmpty();
    }

    private static boolean isInked(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) != Color.WHITE.getRGB();
    }

    private List<Line2D> segments(RenderContext<Integer, Integer> context) {
        List<Line2D> segments = new ArrayList<>();
        for (int edge : graph.getEdges()) {
            List<Point2D> points = new ArrayList<>(layout.bends(edge));
            points.add(0, layout.apply(graph.getEndpoints(edge).getFirst()));
            points.add(layout.apply(graph.getEndpoints(edge).getSecond()));
            points.replaceAll(context.getMultiLayerTransformer()::transform);
            for (int i = 1; i < points.size(); i++) {
                segments.add(new Line2D.Double(points.get(i - 1), points.get(i)));
            }
        }
        return segments;
    }
}
