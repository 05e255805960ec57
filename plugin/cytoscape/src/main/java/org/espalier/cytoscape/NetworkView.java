package org.espalier.cytoscape;

import java.awt.geom.Point2D;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.model.Point;
import org.jspecify.annotations.Nullable;

/** A typed CyNetworkView. */
final class NetworkView {
    private final Services services;
    private final Api api;
    private final Object view;
    private final Object network;

    NetworkView(Services services, Object view) {
        this.services = services;
        this.api = services.api();
        this.view = view;
        this.network = Reflection.get(api.views.getModel, view);
    }

    Services services() {
        return services;
    }

    /** Returns the name of its network. */
    String name() {
        Object row = Reflection.call(api.model.getRow, network, network);
        Object name = row == null ? null : Reflection.call(api.model.getCell, row, api.model.nameColumn, String.class);
        return name instanceof String text && !text.isBlank() ? text : "SUID " + suid(network);
    }

    /** Returns the views of all other networks, oldest first. */
    List<NetworkView> others() {
        return services.networkViews().stream()
                .map(each -> new NetworkView(services, each))
                .filter(other -> suid(other.network) != suid(network))
                .sorted(Comparator.comparingLong(other -> suid(other.view)))
                .toList();
    }

    /** Returns whether the session still has this view. */
    boolean exists() {
        return services.networkViews().contains(view);
    }

    /** Returns all nodes, hidden ones too, oldest first. */
    List<Element> nodes() {
        return elements(api.views.getNodeViews, api.views.getNodeView);
    }

    /** Returns all edges, hidden ones too, oldest first. */
    List<Element> edges() {
        return elements(api.views.getEdgeViews, api.views.getEdgeView);
    }

    /** Cytoscape lists them in hash order, which would make the layout depend on what else the session holds. */
    private List<Element> elements(Method list, Method find) {
        return ((Collection<?>) Reflection.get(list, view))
                .stream()
                        .map(each -> new Element(each, find))
                        .sorted(Comparator.comparingLong(Element::id))
                        .toList();
    }

    void repaint() {
        services.flushEvents();
        Reflection.call(api.views.updateView, view);
    }

    private long suid(Object identifiable) {
        return (Long) Reflection.get(api.model.getSuid, identifiable);
    }

    /** A typed View of a node or an edge. */
    final class Element {
        private final Object own;
        private final Method find;
        private final Object model;
        private final long id;

        private Element(Object own, Method find) {
            this.own = own;
            this.find = find;
            this.model = Reflection.get(api.views.getModel, own);
            this.id = suid(model);
        }

        /** Returns the SUID of the node or edge. */
        long id() {
            return id;
        }

        /** Returns the SUID of its view, by which the renderer orders parallel edges. */
        long viewId() {
            return suid(own);
        }

        long sourceId() {
            return suid(Reflection.get(api.model.getSource, model));
        }

        long targetId() {
            return suid(Reflection.get(api.model.getTarget, model));
        }

        /** Returns its present view: there is none once it is deleted, and a new one when that is undone. */
        Optional<Element> current() {
            return Optional.ofNullable(Reflection.call(find, view, model)).map(found -> new Element(found, find));
        }

        @Nullable
        Object value(Property property) {
            return Reflection.call(api.views.getValue, own, services.property(property));
        }

        double number(Property property) {
            return ((Number) Reflection.get(api.views.getValue, own, services.property(property))).doubleValue();
        }

        boolean is(Property property) {
            return Boolean.TRUE.equals(value(property));
        }

        boolean isLocked(Property property) {
            return (Boolean) Reflection.get(api.views.isDirectlyLocked, own, services.property(property));
        }

        boolean isMapped(Property property) {
            Object row = row();
            return row != null && services.isMapped(view, property, row);
        }

        void set(Property property, Object value) {
            Reflection.call(api.views.setValue, own, services.property(property), value);
        }

        void lock(Property property, Object value) {
            Reflection.call(api.views.setLockedValue, own, services.property(property), value);
        }

        void unlock(Property property) {
            Reflection.call(api.views.clearValueLock, own, services.property(property));
        }

        /** Returns whether the edge's stacking lets bends be drawn. */
        boolean showsBends() {
            return api.looks.autoBend.equals(value(Property.EDGE_STACKING));
        }

        /** Returns where the edge's handles are, from source to target. */
        List<Point> bends() {
            Object bend = value(Property.EDGE_BEND);
            if (bend == null || !(Reflection.call(api.looks.getAllHandles, bend) instanceof List<?> handles)) {
                return List.of();
            }
            return handles.stream()
                    .map(handle -> (Point2D) Reflection.get(api.looks.locateHandle, handle, view, own))
                    .filter(place -> Double.isFinite(place.getX()) && Double.isFinite(place.getY()))
                    .map(place -> new Point(place.getX(), place.getY()))
                    .toList();
        }

        /** Returns the edge's handles as text. Cytoscape's immutable default Bend has no such form. */
        Optional<String> handles() {
            return Optional.ofNullable(value(Property.EDGE_BEND))
                    .map(bend -> (String) Reflection.call(api.looks.serialiseBend, bend));
        }

        /** Returns what the user knows the node by: its label, or else its name. */
        String name() {
            if (value(Property.NODE_LABEL) instanceof String label && !label.isBlank()) {
                return label;
            }
            return cell(api.model.nameColumn, String.class) instanceof String name && !name.isBlank()
                    ? name
                    : "SUID " + id;
        }

        /** Returns the text of a label, which may be empty. */
        String text(Property label) {
            return value(label) instanceof String text ? text : "";
        }

        /** Returns its table row as text, without empty cells and lists. */
        Map<String, String> cells() {
            Map<String, String> cells = new HashMap<>();
            Object row = row();
            if (row != null && Reflection.call(api.model.getAllCells, row) instanceof Map<?, ?> all) {
                all.forEach((column, value) -> {
                    if (value != null && !(value instanceof List)) {
                        cells.put(column.toString(), value.toString());
                    }
                });
            }
            return cells;
        }

        boolean isSelected() {
            return Boolean.TRUE.equals(cell(api.model.selectedColumn, Boolean.class));
        }

        void select(boolean selected) {
            Object row = row();
            if (row != null && selected != isSelected()) {
                Reflection.call(api.model.setCell, row, api.model.selectedColumn, selected);
            }
        }

        private @Nullable Object cell(Object column, Class<?> type) {
            Object row = row();
            return row == null ? null : Reflection.call(api.model.getCell, row, column, type);
        }

        private @Nullable Object row() {
            return Reflection.call(api.model.getRow, network, model);
        }
    }
}
