package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.actions.swing.OptionValues;
import org.espalier.host.HostAction;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** Puts the actions into Cytoscape's menu, under Layout &gt; Espalier. */
public final class CytoscapeMenus implements AutoCloseable {
    /** The packages that are bound at run time. The bundle must import each, as optional. */
    public static final List<String> PACKAGES = List.of(
            "org.cytoscape.application.swing",
            "org.cytoscape.event",
            "org.cytoscape.model",
            "org.cytoscape.task",
            "org.cytoscape.view.model",
            "org.cytoscape.view.presentation",
            "org.cytoscape.view.presentation.property",
            "org.cytoscape.view.presentation.property.values",
            "org.cytoscape.view.vizmap",
            "org.cytoscape.work",
            "org.cytoscape.work.swing.undo");

    private final BundleContext context;
    private final Api api;
    private final OptionValues options;
    private final Windows windows;
    private final List<ServiceRegistration<?>> items = new ArrayList<>();

    private CytoscapeMenus(BundleContext context, Api api, List<HostAction> actions) {
        this.context = context;
        this.api = api;
        this.options = new OptionValues(actions, Map.of());
        this.windows = new Windows(() -> Services.frame(api, context));
    }

    /**
     * Adds the menu items, and returns what removes them. Without Cytoscape it does nothing.
     *
     * @throws IllegalStateException if Cytoscape is there, but lacks a part of the API of 3.10
     */
    public static AutoCloseable start(BundleContext context, List<HostAction> actions) {
        Bundle bundle = context.getBundle();
        try {
            bundle.loadClass(Api.VIEW_TASK_FACTORY);
        } catch (ClassNotFoundException absent) {
            return () -> {};
        }
        try {
            CytoscapeMenus menus = new CytoscapeMenus(context, new Api(bundle::loadClass), actions);
            menus.addItems(actions);
            return menus;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Espalier needs Cytoscape 3.10, and this one lacks " + e.getMessage(), e);
        }
    }

    private void addItems(List<HostAction> actions) {
        Tasks tasks = new Tasks(api.work, windows::isClosed);
        for (HostAction action : actions) {
            Hashtable<String, String> properties = item(action.title(), action.help());
            properties.put("enableFor", "networkAndView");
            Object factory = tasks.viewFactory(heading(action), view -> progress -> run(action, view, progress));
            items.add(context.registerService(Api.VIEW_TASK_FACTORY, factory, properties));
        }
        items.add(context.registerService(
                api.work.createTasks.getDeclaringClass().getName(),
                tasks.factory("Espalier options", progress -> windows.showOptions(options)),
                item("Options...", "Sets the options of these actions until Cytoscape is closed.")));
    }

    /** Cytoscape reads all service properties as strings. A dot means a submenu in the path, but not in the title. */
    @SuppressWarnings("JdkObsolete") // OSGi asks for a Dictionary.
    private Hashtable<String, String> item(String title, String help) {
        Hashtable<String, String> properties = new Hashtable<>();
        properties.put("preferredMenu", "Layout.Espalier");
        properties.put("title", title);
        properties.put(
                "tooltip",
                "<html><p width=\"360\">" + help.replace("&", "&amp;").replace("<", "&lt;") + "</p></html>");
        properties.put("menuGravity", (items.size() + 1) + ".0");
        properties.put("inMenuBar", "true");
        properties.put("inContextMenu", "false");
        return properties;
    }

    private static String heading(HostAction action) {
        return "Espalier: " + action.title();
    }

    private void run(HostAction action, Object view, Tasks.Progress progress) {
        Reply reply = progress.isCancelled()
                ? new Reply(Reply.Kind.CANCELLED, "Cancelled. Nothing was changed.", List.of())
                : reply(action, view, progress);
        progress.record(reply);
        if (reply.kind() != Reply.Kind.CANCELLED) {
            windows.showReply(heading(action), reply);
        }
    }

    private Reply reply(HostAction action, Object view, Monitor monitor) {
        CytoscapeHost host;
        try {
            host = new CytoscapeHost(new NetworkView(new Services(api, context), view), windows, monitor);
        } catch (IllegalStateException e) {
            return new Reply(Reply.Kind.REFUSED, "Nothing was changed: " + e.getMessage() + ".", List.of());
        }
        Reply reply = action.run(host, options.values(), monitor);
        if (reply.kind() != Reply.Kind.DRAWN) {
            return reply;
        }
        return new Reply(
                reply.kind(),
                reply.summary(),
                Stream.concat(reply.notes().stream(), host.notes().stream()).toList());
    }

    /** Removes the menu items, cancels running actions and closes our windows. */
    @Override
    public void close() {
        windows.close();
        items.forEach(ServiceRegistration::unregister);
        items.clear();
    }
}
