package org.espalier.osgi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.espalier.actions.MenuActions;
import org.espalier.cytoscape.CytoscapeMenus;
import org.espalier.host.HostAction;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Registers the actions as services, and offers them to whichever host is there. It starts no thread. */
public final class Activator implements BundleActivator {
    private static final String ACTION_ID = "espalier.action";
    /** The framework property that asks for the editor's service, and the property that marks that service. */
    private static final String EDITOR = "espalier.editor";
    /** By position in the menu. All are above the default of 0, so that another bundle's actions come after these. */
    private static final List<Integer> RANKINGS = List.of(40, 30, 20, 10, 9, 8, 7, 6, 5);

    private final Deque<AutoCloseable> started = new ArrayDeque<>();

    @Override
    public void start(BundleContext context) {
        List<HostAction> actions = MenuActions.all();
        for (int i = 0; i < actions.size(); i++) {
            HostAction action = actions.get(i);
            int ranking = RANKINGS.get(i);
            register(
                    context,
                    HostAction.class,
                    action,
                    Map.of(ACTION_ID, action.id(), Constants.SERVICE_RANKING, ranking));
        }
        if (Boolean.parseBoolean(context.getProperty(EDITOR))) {
            EditorService editors = new EditorService(context);
            started.push(editors);
            register(context, Function.class, editors, Map.of(EDITOR, true));
        }
        started.push(CytoscapeMenus.start(context, actions));
    }

    @Override
    public void stop(BundleContext context) throws Exception {
        closeAll();
    }

    /** Closes the latest first, and the others even if that fails. */
    private void closeAll() throws Exception {
        if (!started.isEmpty()) {
            try {
                started.pop().close();
            } finally {
                closeAll();
            }
        }
    }

    @SuppressWarnings("JdkObsolete") // OSGi takes a Dictionary.
    private void register(BundleContext context, Class<?> type, Object service, Map<String, Object> properties) {
        Dictionary<String, Object> dictionary = new Hashtable<>(properties);
        started.push(context.registerService(type.getName(), service, dictionary)::unregister);
    }
}
