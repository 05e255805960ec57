package org.espalier.cytoscape;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.undo.UndoableEdit;
import javax.swing.undo.UndoableEditSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * Cytoscape's services. They are fetched when a task runs, since they may be registered after this bundle starts, and
 * then held, so that an edit can still be undone when the bundle has stopped.
 */
final class Services {
    private final Api api;
    private final Object bendFactory;
    private final Object undoSupport;
    private final Object curved;
    private final @Nullable Object events;
    private final @Nullable Object styles;
    private final @Nullable Object views;

    /** Fetches them, or throws an {@link IllegalStateException} that names one that is missing. */
    Services(Api api, BundleContext context) {
        this.api = api;
        bendFactory = require(context, api.looks.parseBend);
        undoSupport = require(context, api.application.getEditSupport);
        Object lexicon = Reflection.get(api.looks.getDefaultLexicon, require(context, api.looks.getDefaultLexicon));
        curved = Reflection.get(api.views.lookup, lexicon, api.model.edge, Property.EDGE_CURVED.name());
        events = find(context, api.application.flushEvents);
        styles = find(context, api.looks.getStyle);
        views = find(context, api.views.getAllViews);
    }

    /** Returns Cytoscape's main window, if it has one. */
    static Optional<JFrame> frame(Api api, BundleContext context) {
        return Optional.ofNullable(find(context, api.application.getFrame))
                .map(application -> (JFrame) Reflection.call(api.application.getFrame, application));
    }

    private static @Nullable Object find(BundleContext context, Method ofService) {
        ServiceReference<?> reference =
                context.getServiceReference(ofService.getDeclaringClass().getName());
        return reference == null ? null : context.getService(reference);
    }

    private static Object require(BundleContext context, Method ofService) {
        Object service = find(context, ofService);
        if (service == null) {
            throw new IllegalStateException(
                    "Cytoscape's " + ofService.getDeclaringClass().getSimpleName() + " is not running");
        }
        return service;
    }

    Api api() {
        return api;
    }

    /** Returns Cytoscape's own object for a property. */
    Object property(Property property) {
        return api.looks.basic.getOrDefault(property, curved);
    }

    /** Returns a new Bend with these handles. */
    Object parseBend(String handles) {
        Object bend = Reflection.get(api.looks.parseBend, bendFactory, handles);
        // Cytoscape drops a handle that it cannot read, and says nothing.
        if (((List<?>) Reflection.get(api.looks.getAllHandles, bend)).size() != Handles.count(handles)) {
            throw new IllegalStateException("Cytoscape did not accept the bends " + handles);
        }
        return bend;
    }

    /** Returns whether the style of a network view takes a property from this table row. */
    boolean isMapped(Object networkView, Property property, Object row) {
        Object style = styles == null ? null : Reflection.call(api.looks.getStyle, styles, networkView);
        Object mapping = style == null ? null : Reflection.call(api.looks.getMapping, style, property(property));
        return mapping != null && Reflection.call(api.looks.getMappedValue, mapping, row) != null;
    }

    /** Returns every CyNetworkView of the session, in no order. */
    Collection<?> networkViews() {
        return views == null ? List.of() : (Collection<?>) Reflection.get(api.views.getAllViews, views);
    }

    void post(UndoableEdit edit) {
        // Cytoscape without a desktop keeps no undo list.
        if (Reflection.call(api.application.getEditSupport, undoSupport) instanceof UndoableEditSupport support) {
            support.postEdit(edit);
        }
    }

    /** Delivers the events that Cytoscape holds back. Until then its views lag behind its networks and tables. */
    void flushEvents() {
        if (events != null) {
            Reflection.call(api.application.flushEvents, events);
        }
    }
}
