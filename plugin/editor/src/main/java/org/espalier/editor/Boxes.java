package org.espalier.editor;

import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;

/** Box arithmetic for the eye and the mouse. It decides nothing about a drawing, so doubles do. */
final class Boxes {
    static final Box NOTHING = new Box(0, 0, 0, 0);

    private Boxes() {}

    static Box grown(Box box, double margin) {
        return new Box(box.x() - margin, box.y() - margin, box.width() + 2 * margin, box.height() + 2 * margin);
    }

    static Box union(Box one, Box other) {
        double x = Math.min(one.x(), other.x());
        double y = Math.min(one.y(), other.y());
        return new Box(x, y, Math.max(one.right(), other.right()) - x, Math.max(one.bottom(), other.bottom()) - y);
    }

    static boolean holds(Box outer, Box inner) {
        return outer.x() <= inner.x()
                && outer.y() <= inner.y()
                && inner.right() <= outer.right()
                && inner.bottom() <= outer.bottom();
    }

    static boolean isPlaced(Diagram diagram, Edge edge) {
        return diagram.node(edge.source()).isPlaced()
                && diagram.node(edge.target()).isPlaced();
    }
}
