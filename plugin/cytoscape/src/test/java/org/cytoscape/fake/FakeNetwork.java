package org.cytoscape.fake;

import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.presentation.property.values.Bend;

/** Builds a network with a view, does to it what a user would, and reads it. Nodes and edges go by their names. */
public final class FakeNetwork {
    private final FakeModel model = new FakeModel();
    private final FakeNetworkView view = new FakeNetworkView(model);
    private final Map<String, CyIdentifiable> named = new LinkedHashMap<>();
    private volatile Consumer<View<?>> beforeWrite = written -> {};

    public CyNetworkView view() {
        return view;
    }

    public FakeNetwork named(String name) {
        model.getRow(model).set(CyNetwork.NAME, name);
        return this;
    }

    /** Puts a value into a column, for these nodes and edges. */
    public FakeNetwork fill(String column, Object value, String... names) {
        List.of(names).forEach(name -> row(name).set(column, value));
        return this;
    }

    /** Adds a node of 60 by 40 with this centre. */
    public FakeNetwork node(String name, double x, double y) {
        CyNode node = new FakeModel.Vertex(FakeView.SUIDS.incrementAndGet());
        model.add(node, name);
        named.put(name, node);
        view.nodes.put(node, newView(node));
        return move(name, x, y);
    }

    public FakeNetwork edge(String name, String source, String target) {
        CyEdge edge = new FakeModel.Link(
                FakeView.SUIDS.incrementAndGet(), (CyNode) named.get(source), (CyNode) named.get(target));
        model.add(edge, name);
        named.put(name, edge);
        view.edges.put(edge, newView(edge));
        return this;
    }

    private <T> FakeView<T> newView(T item) {
        return new FakeView<>(item, written -> beforeWrite.accept(written));
    }

    public FakeNetwork move(String node, double x, double y) {
        viewOf(node).setVisualProperty(BasicVisualLexicon.NODE_X_LOCATION, x);
        viewOf(node).setVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION, y);
        return this;
    }

    /** Returns a Bend through these x, y pairs, made by the defective handle factory. */
    public Bend bendThrough(String edge, double... places) {
        Bend bend = new FakeBend();
        for (int i = 0; i < places.length; i += 2) {
            bend.getAllHandles().add(FakeHandle.create(view, edgeView(edge), places[i], places[i + 1]));
        }
        return bend;
    }

    /** Makes these the selection. Selecting both its ends does not select an edge. */
    public FakeNetwork select(String... names) {
        named.keySet()
                .forEach(
                        name -> row(name).set(CyNetwork.SELECTED, List.of(names).contains(name)));
        return this;
    }

    public List<String> selection() {
        return named.keySet().stream()
                .filter(name -> row(name).get(CyNetwork.SELECTED, Boolean.class))
                .toList();
    }

    /** Deletes an edge. What is returned undoes that, with a new view of the same values, as in Cytoscape. */
    public Runnable deleteEdge(String name) {
        CyEdge edge = (CyEdge) named.get(name);
        FakeView<CyEdge> old = view.edges.remove(edge);
        return () -> {
            FakeView<CyEdge> restored = newView(edge);
            restored.plain.putAll(old.plain);
            restored.locked.putAll(old.locked);
            view.edges.put(edge, restored);
        };
    }

    /** Makes the style take a node property from a column. */
    public void map(VisualProperty<?> property, String column) {
        view.mappedColumns.put(property, column);
    }

    /** Applies the style again, which resets mapped values and a plain EDGE_CURVED. */
    public void applyStyle() {
        view.edges.values().forEach(edge -> edge.plain.remove(FakeCytoscape.EDGE_CURVED));
        view.mappedColumns.forEach((property, column) -> view.nodes.forEach((node, shown) -> {
            Object value = model.getRow(node).get(column, Object.class);
            if (value != null) {
                shown.plain.put(property, value);
            }
        }));
    }

    /** Saves and reopens the session: plain bends are lost, and locked ones go through their text. */
    public void reopenSession() {
        for (FakeView<CyEdge> edge : view.edges.values()) {
            edge.plain.remove(BasicVisualLexicon.EDGE_BEND);
            edge.locked.computeIfPresent(
                    BasicVisualLexicon.EDGE_BEND,
                    (key, bend) -> FakeBend.parse(Objects.toString(((Bend) bend).getSerializableString(), "")));
        }
        applyStyle();
    }

    /** Sets what is told of each write to a node or an edge, before it is made. It may throw. */
    public void beforeEachWrite(Consumer<View<?>> listener) {
        beforeWrite = listener;
    }

    public View<?> viewOf(String name) {
        return named.get(name) instanceof CyNode node ? view.getNodeView(node) : edgeView(name);
    }

    private View<CyEdge> edgeView(String name) {
        return view.getEdgeView((CyEdge) named.get(name));
    }

    public CyRow row(String name) {
        return model.getRow(named.get(name));
    }

    /** Returns how often all values of a row were asked for. */
    public int wholeRowsRead() {
        return model.wholeRowsRead.get();
    }

    public Point2D centre(String node) {
        return FakeHandle.centre(view, (CyNode) named.get(node));
    }

    public List<Point2D> bends(String edge) {
        return edgeView(edge).getVisualProperty(BasicVisualLexicon.EDGE_BEND).getAllHandles().stream()
                .map(handle -> handle.calculateHandleLocation(view, edgeView(edge)))
                .toList();
    }

    /** Returns the plain and the locked values of every node and edge, to the last bit, by name. */
    public Map<String, List<Map<Object, Object>>> state() {
        Map<String, List<Map<Object, Object>>> state = new LinkedHashMap<>();
        for (String name : named.keySet()) {
            if (viewOf(name) instanceof FakeView<?> shown) {
                state.put(name, List.of(frozen(shown.plain), frozen(shown.locked)));
            }
        }
        return state;
    }

    private static Map<Object, Object> frozen(Map<VisualProperty<?>, Object> layer) {
        Map<Object, Object> copy = new HashMap<>(layer);
        copy.replaceAll((key, value) -> value instanceof Bend bend ? bend.getSerializableString() : value);
        return copy;
    }
}
