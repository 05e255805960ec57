package org.espalier.cytoscape;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.Map;

/**
 * Every name and signature that we use of Cytoscape's API. Methods are taken from its interfaces, since the classes
 * behind them are not public. All is bound at once, so a mismatch shows at the start and not half way through an edit.
 */
final class Api {
    static final String VIEW_TASK_FACTORY = "org.cytoscape.task.NetworkViewTaskFactory";

    /** Finds a class by its name. */
    interface Loader {
        Class<?> load(String name) throws ClassNotFoundException;
    }

    final Model model;
    final Views views;
    final Looks looks;
    final Work work;
    final Application application;

    Api(Loader loader) throws ReflectiveOperationException {
        model = new Model(loader);
        views = new Views(loader, model);
        looks = new Looks(loader, model, views);
        work = new Work(loader, views);
        application = new Application(loader);
    }

    /** Networks and their tables. */
    static final class Model {
        final Class<?> node;
        final Class<?> edge;
        final Class<?> row;
        final Method getSuid;
        final Method getSource;
        final Method getTarget;
        final Method getRow;
        final Method getCell;
        final Method getAllCells;
        final Method setCell;
        final Object selectedColumn;
        final Object nameColumn;

        private Model(Loader loader) throws ReflectiveOperationException {
            Class<?> identifiable = loader.load("org.cytoscape.model.CyIdentifiable");
            Class<?> network = loader.load("org.cytoscape.model.CyNetwork");
            node = loader.load("org.cytoscape.model.CyNode");
            edge = loader.load("org.cytoscape.model.CyEdge");
            row = loader.load("org.cytoscape.model.CyRow");
            getSuid = identifiable.getMethod("getSUID");
            getSource = edge.getMethod("getSource");
            getTarget = edge.getMethod("getTarget");
            getRow = network.getMethod("getRow", identifiable);
            getCell = row.getMethod("get", String.class, Class.class);
            getAllCells = row.getMethod("getAllValues");
            setCell = row.getMethod("set", String.class, Object.class);
            selectedColumn = constant(network, "SELECTED");
            nameColumn = constant(network, "NAME");
        }
    }

    /** The views of a network, its nodes and its edges. */
    static final class Views {
        final Class<?> view;
        final Class<?> networkView;
        final Class<?> property;
        final Method getModel;
        final Method getValue;
        final Method setValue;
        final Method setLockedValue;
        final Method clearValueLock;
        final Method isDirectlyLocked;
        final Method getNodeViews;
        final Method getEdgeViews;
        final Method getNodeView;
        final Method getEdgeView;
        final Method updateView;
        final Method getAllViews;
        final Method lookup;

        private Views(Loader loader, Model model) throws ReflectiveOperationException {
            view = loader.load("org.cytoscape.view.model.View");
            networkView = loader.load("org.cytoscape.view.model.CyNetworkView");
            property = loader.load("org.cytoscape.view.model.VisualProperty");
            getModel = view.getMethod("getModel");
            getValue = view.getMethod("getVisualProperty", property);
            setValue = view.getMethod("setVisualProperty", property, Object.class);
            setLockedValue = view.getMethod("setLockedValue", property, Object.class);
            clearValueLock = view.getMethod("clearValueLock", property);
            isDirectlyLocked = view.getMethod("isDirectlyLocked", property);
            getNodeViews = networkView.getMethod("getNodeViews");
            getEdgeViews = networkView.getMethod("getEdgeViews");
            getNodeView = networkView.getMethod("getNodeView", model.node);
            getEdgeView = networkView.getMethod("getEdgeView", model.edge);
            updateView = networkView.getMethod("updateView");
            getAllViews =
                    loader.load("org.cytoscape.view.model.CyNetworkViewManager").getMethod("getNetworkViewSet");
            lookup = loader.load("org.cytoscape.view.model.VisualLexicon")
                    .getMethod("lookup", Class.class, String.class);
        }
    }

    /** Visual properties, bends and styles. */
    static final class Looks {
        final Map<Property, Object> basic = new EnumMap<>(Property.class);
        final Object autoBend;
        final Method getDefaultLexicon;
        final Method parseBend;
        final Method serialiseBend;
        final Method getAllHandles;
        final Method locateHandle;
        final Method getStyle;
        final Method getMapping;
        final Method getMappedValue;

        private Looks(Loader loader, Model model, Views views) throws ReflectiveOperationException {
            Class<?> lexicon = loader.load("org.cytoscape.view.presentation.property.BasicVisualLexicon");
            for (Property property : Property.values()) {
                if (property != Property.EDGE_CURVED) {
                    basic.put(property, constant(lexicon, property.name()));
                }
            }
            autoBend = constant(
                    loader.load("org.cytoscape.view.presentation.property.EdgeStackingVisualProperty"), "AUTO_BEND");
            getDefaultLexicon = loader.load("org.cytoscape.view.presentation.RenderingEngineManager")
                    .getMethod("getDefaultVisualLexicon");
            parseBend = loader.load("org.cytoscape.view.presentation.property.values.BendFactory")
                    .getMethod("parseSerializableString", String.class);
            Class<?> bend = loader.load("org.cytoscape.view.presentation.property.values.Bend");
            serialiseBend = bend.getMethod("getSerializableString");
            getAllHandles = bend.getMethod("getAllHandles");
            locateHandle = loader.load("org.cytoscape.view.presentation.property.values.Handle")
                    .getMethod("calculateHandleLocation", views.networkView, views.view);
            getStyle = loader.load("org.cytoscape.view.vizmap.VisualMappingManager")
                    .getMethod("getVisualStyle", views.networkView);
            getMapping = loader.load("org.cytoscape.view.vizmap.VisualStyle")
                    .getMethod("getVisualMappingFunction", views.property);
            getMappedValue = loader.load("org.cytoscape.view.vizmap.VisualMappingFunction")
                    .getMethod("getMappedValue", model.row);
        }
    }

    /** Tasks, their factories and their monitors. */
    static final class Work {
        final Method createViewTasks;
        final Method isReadyForView;
        final Method createTasks;
        final Method isReady;
        final Method run;
        final Method cancel;
        final Constructor<?> newIterator;
        final Method setTitle;
        final Method setProgress;
        final Method setStatusMessage;
        final Method showMessage;
        final Object info;
        final Object warn;
        final Object error;

        private Work(Loader loader, Views views) throws ReflectiveOperationException {
            Class<?> viewFactory = loader.load(VIEW_TASK_FACTORY);
            Class<?> factory = loader.load("org.cytoscape.work.TaskFactory");
            Class<?> task = loader.load("org.cytoscape.work.Task");
            Class<?> monitor = loader.load("org.cytoscape.work.TaskMonitor");
            Class<?> level = loader.load("org.cytoscape.work.TaskMonitor$Level");
            createViewTasks = viewFactory.getMethod("createTaskIterator", views.networkView);
            isReadyForView = viewFactory.getMethod("isReady", views.networkView);
            createTasks = factory.getMethod("createTaskIterator");
            isReady = factory.getMethod("isReady");
            run = task.getMethod("run", monitor);
            cancel = task.getMethod("cancel");
            newIterator = loader.load("org.cytoscape.work.TaskIterator").getConstructor(task.arrayType());
            setTitle = monitor.getMethod("setTitle", String.class);
            setProgress = monitor.getMethod("setProgress", double.class);
            setStatusMessage = monitor.getMethod("setStatusMessage", String.class);
            showMessage = monitor.getMethod("showMessage", level, String.class, int.class);
            info = constant(level, "INFO");
            warn = constant(level, "WARN");
            error = constant(level, "ERROR");
        }
    }

    /** The main window, the undo list and events. */
    static final class Application {
        final Method getFrame;
        final Method getEditSupport;
        final Method flushEvents;

        private Application(Loader loader) throws ReflectiveOperationException {
            getFrame = loader.load("org.cytoscape.application.swing.CySwingApplication")
                    .getMethod("getJFrame");
            getEditSupport = loader.load("org.cytoscape.work.swing.undo.SwingUndoSupport")
                    .getMethod("getUndoableEditSupport");
            flushEvents = loader.load("org.cytoscape.event.CyEventHelper").getMethod("flushPayloadEvents");
        }
    }

    private static Object constant(Class<?> type, String name) throws ReflectiveOperationException {
        return type.getField(name).get(null);
    }
}
