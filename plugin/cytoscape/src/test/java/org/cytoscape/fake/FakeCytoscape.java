package org.cytoscape.fake;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.undo.UndoManager;
import javax.swing.undo.UndoableEditSupport;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.event.CyEventHelper;
import org.cytoscape.model.CyEdge;
import org.cytoscape.task.NetworkViewTaskFactory;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.VisualLexicon;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.RenderingEngineManager;
import org.cytoscape.view.presentation.property.values.BendFactory;
import org.cytoscape.view.presentation.property.values.HandleFactory;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskFactory;
import org.cytoscape.work.swing.undo.SwingUndoSupport;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * A double of the Cytoscape desktop in an OSGi framework: its services, its menu and its undo list. For a bundle to see
 * it, the framework has to export the other org.cytoscape packages at version 3.10.
 */
public final class FakeCytoscape {
    /** The renderer's own property. Handles are control points of a curve unless it is false. */
    public static final VisualProperty<Boolean> EDGE_CURVED = () -> true;

    private final BundleContext context;
    private final UndoManager undoList = new UndoManager();
    private final List<Runnable> heldBack = new CopyOnWriteArrayList<>();
    private final Set<CyNetworkView> views = ConcurrentHashMap.newKeySet();

    public FakeCytoscape(BundleContext context) {
        this.context = context;
    }

    /** Registers the services of Cytoscape's core, but no main window. */
    public FakeCytoscape startServices() {
        UndoableEditSupport edits = new UndoableEditSupport();
        edits.addUndoableEditListener(undoList);
        VisualLexicon lexicon = (type, name) -> type == CyEdge.class && name.equals("EDGE_CURVED") ? EDGE_CURVED : null;
        register(SwingUndoSupport.class, () -> edits);
        register(RenderingEngineManager.class, () -> lexicon);
        register(CyNetworkViewManager.class, () -> Set.copyOf(views));
        register(BendFactory.class, FakeBend::parse);
        register(HandleFactory.class, FakeHandle::create);
        register(VisualMappingManager.class, VisualStyle.class::cast);
        register(CyEventHelper.class, () -> {
            heldBack.forEach(Runnable::run);
            heldBack.clear();
        });
        return this;
    }

    public void startMainWindow(JFrame frame) {
        register(CySwingApplication.class, () -> frame);
    }

    private <T> void register(Class<T> type, T service) {
        context.registerService(type, service, null);
    }

    /** Makes these the networks of the session. */
    public void show(FakeNetwork... networks) {
        views.clear();
        Stream.of(networks).map(FakeNetwork::view).forEach(views::add);
    }

    /** Holds back a change until payload events are flushed. */
    public void holdBack(Runnable change) {
        heldBack.add(change);
    }

    public UndoManager undoList() {
        return undoList;
    }

    /** Returns the items of the menu bar from top to bottom, each as its path, a slash and its title. */
    public List<String> menu() {
        return items().map(item -> item.getProperty("preferredMenu") + "/" + item.getProperty("title"))
                .toList();
    }

    /** Returns the service behind an item. */
    public ServiceReference<?> item(String title) {
        return items().filter(item -> title.equals(item.getProperty("title")))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no item '" + title + "' in " + menu()));
    }

    private Stream<ServiceReference<?>> items() {
        return Stream.of(NetworkViewTaskFactory.class, TaskFactory.class)
                .<ServiceReference<?>>flatMap(type -> references(type).stream())
                .filter(item -> !"false".equals(item.getProperty("inMenuBar")))
                .sorted(Comparator.comparing(item -> Float.valueOf((String) item.getProperty("menuGravity"))));
    }

    private <T> Collection<ServiceReference<T>> references(Class<T> type) {
        try {
            return context.getServiceReferences(type, null);
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the task that a click on an item would run. */
    public Task task(String title, FakeNetwork current) {
        Object factory = context.getService(item(title));
        if (factory instanceof NetworkViewTaskFactory forView && forView.isReady(current.view())) {
            return forView.createTaskIterator(current.view()).next();
        }
        if (factory instanceof TaskFactory plain && plain.isReady()) {
            return plain.createTaskIterator().next();
        }
        throw new AssertionError("'" + title + "' is disabled");
    }

    /** Clicks an item, and runs its task on the calling thread. */
    public FakeMonitor click(String title, FakeNetwork current) throws Exception {
        FakeMonitor monitor = new FakeMonitor();
        task(title, current).run(monitor);
        return monitor;
    }
}
