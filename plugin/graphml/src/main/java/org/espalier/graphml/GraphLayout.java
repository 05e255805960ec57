package org.espalier.graphml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.FixedPart;
import org.espalier.actions.HostLimits;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/** Lays out a TinkerPop graph by the rules for a file, and writes the drawing into its properties. */
final class GraphLayout {
    /** A new value for a property; {@code old} is null if the element lacks it. */
    private record Change(
            Element element, String key, @Nullable Object old, Object value) {}

    private final List<Change> changes = new ArrayList<>();

    private GraphLayout() {}

    static Result run(Graph graph, Options options) throws BadInputException {
        GraphImport.Imported imported = GraphImport.of(graph);
        GraphmlDocument document = imported.document();
        FixedPart fixed = FixedPart.byProperty(document.snapshot());
        Diagram input = fixed.snapshot().diagram();
        Result result = Espalier.extend(input, options);
        if (result instanceof Result.Drawn drawn) {
            HostLimits.requireDoubles(drawn);
            GraphLayout layout = new GraphLayout();
            for (int v = 0; v < input.nodes().size(); v++) {
                layout.place(imported.vertices().get(v), drawn.diagram().node(v).box());
            }
            for (int e = 0; e < input.edges().size(); e++) {
                Element edge = imported.edges().get(e);
                if (!input.edge(e).isFixed() || valueOf(edge, TinkerGraphs.BENDS) == null) {
                    layout.route(edge, drawn.diagram().edge(e).shown());
                }
            }
            layout.writeAllOrNothing();
        }
        return withWarnings(
                result,
                Stream.of(document.warnings(), fixed.warnings(), result.warnings())
                        .flatMap(List::stream)
                        .toList());
    }

    private static Result withWarnings(Result result, List<String> warnings) {
        if (result instanceof Result.Drawn it) {
            return new Result.Drawn(
                    it.diagram(),
                    it.inspection(),
                    it.method(),
                    it.guarantee(),
                    it.obstruction(),
                    warnings,
                    it.holdsInDoubles(),
                    it.exact());
        }
        return result instanceof Result.Impossible impossible
                ? new Result.Impossible(impossible.obstruction(), warnings)
                : new Result.Undecided(((Result.Undecided) result).reason(), warnings);
    }

    private void place(Element vertex, Box box) {
        number(vertex, TinkerGraphs.X, box.x());
        number(vertex, TinkerGraphs.Y, box.y());
        number(vertex, TinkerGraphs.WIDTH, box.width());
        number(vertex, TinkerGraphs.HEIGHT, box.height());
    }

    private void route(Element edge, Route route) {
        text(edge, TinkerGraphs.BENDS, GraphExport.text(route.bends()));
        text(edge, TinkerGraphs.PORTS, GraphExport.text(List.of(route.sourcePort(), route.targetPort())));
    }

    /** A number that is right already keeps its type. */
    private void number(Element element, String key, double value) {
        Object old = valueOf(element, key);
        if (old == null || Values.parse(old.toString()) != value) {
            changes.add(new Change(element, key, old, value));
        }
    }

    private void text(Element element, String key, String value) {
        Object old = valueOf(element, key);
        if (!value.equals(old)) {
            changes.add(new Change(element, key, old, value));
        }
    }

    private static @Nullable Object valueOf(Element element, String key) {
        return element.property(key).orElse(null);
    }

    /** Many graphs have no transactions, and one that is open belongs to the caller. */
    private void writeAllOrNothing() {
        Deque<Change> done = new ArrayDeque<>();
        try {
            for (Change change : changes) {
                set(change.element(), change.key(), change.value());
                done.push(change);
            }
        } catch (RuntimeException refusal) {
            try {
                done.forEach(change -> set(change.element(), change.key(), change.old()));
            } catch (RuntimeException second) {
                refusal.addSuppressed(second);
            }
            throw refusal;
        }
    }

    private static void set(Element element, String key, @Nullable Object value) {
        if (value == null) {
            element.property(key).remove();
        } else if (element instanceof Vertex vertex) {
            // The graph's default may be to add a second value.
            vertex.property(VertexProperty.Cardinality.single, key, value);
        } else {
            element.property(key, value);
        }
    }
}
