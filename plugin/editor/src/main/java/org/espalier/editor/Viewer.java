package org.espalier.editor;

import edu.uci.ics.jung.algorithms.layout.Layout;
import edu.uci.ics.jung.algorithms.layout.StaticLayout;
import edu.uci.ics.jung.graph.DirectedOrderedSparseMultigraph;
import edu.uci.ics.jung.graph.Graph;
import edu.uci.ics.jung.visualization.Layer;
import edu.uci.ics.jung.visualization.RenderContext;
import edu.uci.ics.jung.visualization.VisualizationViewer;
import edu.uci.ics.jung.visualization.renderers.BasicRenderer;
import edu.uci.ics.jung.visualization.transform.MutableTransformer;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.model.Box;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.render.Boxes;
import org.jspecify.annotations.Nullable;

/**
 * Shows a session in a JUNG viewer, whose vertices and edges are indices in the diagram. JUNG's own renderers know
 * neither groups nor ports, so a {@link Painter} takes their place.
 */
@SuppressWarnings("serial")
final class Viewer extends VisualizationViewer<Integer, Integer> {
    private static final double MARGIN = 36;
    private static final double LARGEST_FIT = 1.5;
    private static final double MOST_ZOOM = 1000;

    private final Session session;
    private BufferedImage sheet = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private Draft shown;
    private long revision = -1;
    private @Nullable Shape sketch;
    private boolean fitted = true;
    private double fittingScale = 1;

    Viewer(Session session) {
        super(new StaticLayout<>(new DirectedOrderedSparseMultigraph<>()));
        this.session = session;
        shown = session.draft();
        setBackground(Color.WHITE);
        setRenderer(new BasicRenderer<>() {
            @Override
            public void render(RenderContext<Integer, Integer> context, Layout<Integer, Integer> layout) {
                paintGraph(context.getGraphicsContext().getDelegate(), layout.getGraph());
            }
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                if (fitted) {
                    fit();
                }
            }
        });
        session.onChange(this::follow);
        follow();
    }

    Figures figures() {
        return new Figures(shown, new AffineTransform(camera().getTransform()), session.inView());
    }

    Point toDrawing(Point2D pixel) {
        Point2D point = camera().inverseTransform(pixel);
        return new Point(point.getX(), point.getY());
    }

    /** Shows other geometry for the session's graph, until the next edit. */
    void preview(Draft moved) {
        shown = moved;
        repaint();
    }

    /** Shows a rubber band, or an edge that is being drawn, over the graph. */
    void sketch(@Nullable Shape shape) {
        sketch = shape;
        repaint();
    }

    void pan(double dx, double dy) {
        fitted = false;
        camera().preConcatenate(AffineTransform.getTranslateInstance(dx, dy));
    }

    void zoom(double factor, Point2D pivot) {
        double scale = camera().getScaleX();
        double least = Math.min(scale, fittingScale / MOST_ZOOM);
        double most = Math.max(scale, Math.max(1, fittingScale) * MOST_ZOOM);
        look(toDrawing(pivot), pivot, Math.max(least, Math.min(most, scale * factor)));
        fitted = false;
    }

    void zoomToActualSize() {
        zoom(1 / camera().getScaleX(), getCenter());
    }

    void fit() {
        Box all = bounds(shown);
        double scale = Math.min(
                Math.max(1, getWidth() - 2 * MARGIN) / all.width(),
                Math.max(1, getHeight() - 2 * MARGIN) / all.height());
        // Points have no size of their own, so their drawing may be in any unit.
        boolean points = Double.isFinite(scale) && shown.boxes().stream().allMatch(Box::isPoint);
        fittingScale = points ? scale : Math.min(LARGEST_FIT, scale);
        look(all.centre(), getCenter(), fittingScale);
        fitted = true;
    }

    /** Fits again after a layout, unless the user has chosen a view. */
    void refit() {
        if (fitted) {
            fit();
        }
    }

    private static Box bounds(Draft draft) {
        Stream<Box> bends = IntStream.range(0, draft.diagram().edges().size())
                .boxed()
                .flatMap(e -> Figures.points(draft, e).stream())
                .map(point -> Box.around(point, 0, 0));
        return Stream.concat(Stream.concat(draft.boxes().stream(), Unplaced.tray(draft).stream()), bends)
                .reduce(Boxes::union)
                .orElse(Boxes.NOTHING);
    }

    private void look(Point point, Point2D pixel, double scale) {
        camera().setToIdentity();
        camera().concatenate(new AffineTransform(
                scale, 0, 0, scale, pixel.getX() - scale * point.x(), pixel.getY() - scale * point.y()));
    }

    /** The layout layer leaves the graphics in pixels, so lines and text stay crisp at any zoom. */
    private MutableTransformer camera() {
        return getRenderContext().getMultiLayerTransformer().getTransformer(Layer.LAYOUT);
    }

    private void follow() {
        if (revision != session.revision()) {
            revision = session.revision();
            shown = session.draft();
            setGraphLayout(layoutOf(shown));
        }
        repaint();
    }

    private static Layout<Integer, Integer> layoutOf(Draft draft) {
        Graph<Integer, Integer> graph = new DirectedOrderedSparseMultigraph<>();
        Figures.backToFront(draft).forEach(graph::addVertex);
        for (int e = 0; e < draft.diagram().edges().size(); e++) {
            Edge edge = draft.diagram().edge(e);
            graph.addEdge(e, edge.source(), edge.target());
        }
        return new StaticLayout<>(graph, v -> {
            Point centre = draft.boxes().get(v).centre();
            return new Point2D.Double(centre.x(), centre.y());
        });
    }

    /** Paints into memory first: sending each of many small shapes to the display is several times slower. */
    private void paintGraph(Graphics2D screen, Graph<Integer, Integer> graph) {
        double density = screen.getTransform().getScaleX();
        int width = (int) Math.ceil(getWidth() * density);
        int height = (int) Math.ceil(getHeight() * density);
        if (sheet.getWidth() != width || sheet.getHeight() != height) {
            sheet = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        Graphics2D canvas = sheet.createGraphics();
        canvas.setBackground(getBackground());
        canvas.clearRect(0, 0, width, height);
        canvas.scale(density, density);
        new Painter(canvas, figures(), session.selection(), session.obstruction())
                .paint(graph, new Rectangle(getSize()));
        if (sketch != null) {
            canvas.setColor(Colors.faded(Colors.SELECTED, 0.1));
            canvas.fill(sketch);
            canvas.setColor(Colors.SELECTED);
            canvas.setStroke(new BasicStroke(1));
            canvas.draw(sketch);
        }
        canvas.dispose();
        screen.drawImage(sheet, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
    }
}
