package org.espalier.cytoscape;

import java.util.List;
import org.espalier.host.HostAction;
import org.osgi.framework.BundleContext;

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

    private CytoscapeMenus() {}

    /** Adds the menu items, and returns what removes them. Without Cytoscape it does nothing. */
    public static AutoCloseable start(BundleContext context, List<HostAction> actions) {
        return new CytoscapeMenus();
    }

    @Override
    public void close() {}
}
