package org.cytoscape.fake;

import java.awt.geom.Point2D;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.presentation.property.values.Handle;

/** A bend point relative to the ends of its edge: it turns and stretches with them, and collapses on a loop. */
record FakeHandle(double cos, double sin, double ratio) implements Handle {
    /** Has the defects of the real factory: it guesses the side with a tolerance, and does not guard its arc cosine. */
    static Handle create(CyNetworkView view, View<CyEdge> edge, double x, double y) {
        Point2D source = centre(view, edge.getModel().getSource());
        Point2D target = centre(view, edge.getModel().getTarget());
        if (source.equals(target)) {
            return new FakeHandle(0, 0, 0);
        }
        double length = source.distance(target);
        double reach = source.distance(x, y);
        double dot = (x - source.getX()) * (target.getX() - source.getX())
                + (y - source.getY()) * (target.getY() - source.getY());
        double cos = Math.min(1, dot / (length * reach));
        FakeHandle guess = new FakeHandle(cos, Math.sin(Math.acos(cos)), reach / length);
        if (Double.isNaN(guess.sin)) {
            throw new IllegalStateException("no angle has the cosine " + cos);
        }
        Point2D landed = guess.calculateHandleLocation(view, edge);
        boolean near = Math.max(Math.abs(landed.getX() - x), Math.abs(landed.getY() - y)) <= 2;
        return near ? guess : new FakeHandle(cos, -guess.sin, guess.ratio);
    }

    static Point2D centre(CyNetworkView view, CyNode node) {
        View<CyNode> shown = view.getNodeView(node);
        return new Point2D.Double(
                shown.getVisualProperty(BasicVisualLexicon.NODE_X_LOCATION),
                shown.getVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION));
    }

    @Override
    public Point2D calculateHandleLocation(CyNetworkView view, View<CyEdge> edge) {
        Point2D source = centre(view, edge.getModel().getSource());
        Point2D target = centre(view, edge.getModel().getTarget());
        double dx = ratio * (target.getX() - source.getX());
        double dy = ratio * (target.getY() - source.getY());
        return new Point2D.Double(source.getX() + cos * dx - sin * dy, source.getY() + sin * dx + cos * dy);
    }

    @Override
    public String getSerializableString() {
        return cos + "," + sin + "," + ratio;
    }
}
