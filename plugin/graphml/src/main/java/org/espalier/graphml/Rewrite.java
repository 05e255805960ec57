package org.espalier.graphml;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.espalier.actions.Details;
import org.espalier.actions.Snapshot;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.Point;

/** Compares a drawing with the one that was read, and has the file's dialect write whatever differs. */
final class Rewrite {
    static final ExactDrawing NO_DIGITS = new ExactDrawing(Map.of(), Map.of());

    private final Reading reading;
    private final Structure file;
    private final Diagram before;
    private final Diagram after;
    private final ExactDrawing exact;
    private final Snapshot looks;
    private final Splices splices;
    private final DataEdits data;
    private final Dialect.Editor editor;
    private final Set<String> edgeIds = new HashSet<>();

    private Rewrite(Reading reading, Diagram after, ExactDrawing exact, Snapshot looks) {
        this.looks = looks;
        this.exact = exact;
        this.reading = reading;
        this.after = after;
        file = reading.file();
        before = reading.snapshot().diagram();
        splices = new Splices(file.root().tree());
        data = new DataEdits(file, splices);
        editor = reading.dialect().editor(splices, data);
    }

    static Splices of(Reading reading, Diagram drawn) {
        return of(reading, drawn, NO_DIGITS);
    }

    /** The diagram must be the rounding of the exact drawing, wherever that has a free node or edge. */
    static Splices of(Reading reading, Diagram drawn, ExactDrawing exact) {
        return of(reading, drawn, exact, reading.snapshot());
    }

    /** What has no graphics yet takes its label and look from the snapshot, which is in the order of the file's own. */
    static Splices of(Reading reading, Diagram drawn, ExactDrawing exact, Snapshot looks) {
        Rewrite rewrite = new Rewrite(reading, drawn, exact, looks);
        rewrite.checkSameGraph();
        for (int v = 0; v < reading.file().nodes().size(); v++) {
            rewrite.node(v);
        }
        for (int e = 0; e < reading.file().edges().size(); e++) {
            rewrite.edge(e);
        }
        return rewrite.splices;
    }

    private void checkSameGraph() {
        boolean same = before.nodes().size() == after.nodes().size()
                && before.edges().size() == after.edges().size();
        for (int e = 0; same && e < before.edges().size(); e++) {
            same = before.edge(e).source() == after.edge(e).source()
                    && before.edge(e).target() == after.edge(e).target();
        }
        if (!same) {
            throw new IllegalArgumentException("the drawing does not have the nodes and edges of the document");
        }
    }

    private void node(int v) {
        Structure.NodeItem item = file.nodes().get(v);
        int index = reading.shownAs(v);
        Node node = after.node(index);
        Details details = looks.nodes().get(index);
        DecimalPoint centre = node.isFixed() ? null : exact.centres().get(index);
        if (reading.isHidden(v)) {
            if (reading.hasGeometry(v) && !shift(index).equals(Point.ORIGIN)) {
                editor.shiftNode(item.element(), shift(index));
            }
        } else if (centre != null) {
            editor.place(item, node, Digits.Rect.around(centre, node.box()), details);
        } else if (node.isPlaced()
                && !(reading.hasGeometry(v)
                        && node.box().equals(before.node(index).box()))) {
            editor.place(item, node, Digits.Rect.of(node.box()), details);
        }
    }

    private void edge(int e) {
        Structure.EdgeItem item = file.edges().get(e);
        int index = reading.edgeIndex(e);
        if (index == Reading.HIDDEN) {
            Point by = shift(reading.shownAs(item.source()));
            if (!by.equals(Point.ORIGIN)) {
                editor.shiftEdge(item.element(), by);
            }
            return;
        }
        Edge edge = after.edge(index);
        if (!after.node(edge.source()).isPlaced() || !after.node(edge.target()).isPlaced()) {
            return;
        }
        Dialect.Span old = span(before, index);
        Dialect.Span now = span(after, index);
        DecimalRoute route = edge.isFixed() ? null : exact.routes().get(index);
        if (route != null || !reading.hasGraphics(e) || !sameGeometry(old, now)) {
            editor.route(item, old, now, route, looks.edges().get(index));
        }
        if (!reading.hasGraphics(e) && item.repeatsId()) {
            renumber(item, e);
        }
    }

    private static boolean sameGeometry(Dialect.Span a, Dialect.Span b) {
        return a.source().equals(b.source())
                && a.target().equals(b.target())
                && a.edge().route().equals(b.edge().route())
                && a.edge().curve().equals(b.edge().curve());
    }

    /** OSMnx numbers only parallel edges, and yEd drops all but one of the edges that share an id. */
    private void renumber(Structure.EdgeItem item, int e) {
        if (edgeIds.isEmpty()) {
            file.edges().forEach(other -> edgeIds.add(other.id()));
        }
        splices.set(item.element(), "id", Structure.newEdgeId(e, edgeIds));
        String key = "attr.name=\"originalId\" attr.type=\"string\" for=\"edge\"";
        data.put(item.element(), "originalId", key, XmlText.escape(item.id()));
    }

    private static Dialect.Span span(Diagram diagram, int index) {
        Edge edge = diagram.edge(index);
        return new Dialect.Span(
                edge,
                diagram.node(edge.source()).box(),
                diagram.node(edge.target()).box());
    }

    private Point shift(int folder) {
        Node old = before.node(folder);
        Node now = after.node(folder);
        return old.isPlaced() && now.isPlaced()
                ? new Point(
                        now.box().x() - old.box().x(), now.box().y() - old.box().y())
                : Point.ORIGIN;
    }
}
