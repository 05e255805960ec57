package org.espalier.osgi;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.espalier.host.HostAction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Keeps a menu in step with the action services of all bundles: highest ranking first, then oldest first. */
final class ActionTracker extends ServiceTracker<HostAction, HostAction> {
    /** Our own record, because the tracker's lacks a service until {@link #addingService} has returned. */
    private final Map<ServiceReference<HostAction>, HostAction> actions = new HashMap<>();

    private final Consumer<List<HostAction>> menu;

    ActionTracker(BundleContext context, Consumer<List<HostAction>> menu) {
        super(context, HostAction.class, null);
        this.menu = menu;
    }

    @Override
    public @Nullable HostAction addingService(ServiceReference<HostAction> reference) {
        HostAction action = super.addingService(reference);
        if (action != null) {
            modifiedService(reference, action);
        }
        return action;
    }

    @Override
    public void modifiedService(ServiceReference<HostAction> reference, HostAction action) {
        synchronized (actions) {
            actions.put(reference, action);
            publish();
        }
    }

    @Override
    public void removedService(ServiceReference<HostAction> reference, HostAction action) {
        synchronized (actions) {
            actions.remove(reference);
            publish();
        }
        super.removedService(reference, action);
    }

    private void publish() {
        menu.accept(actions.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .map(Map.Entry::getValue)
                .toList());
    }
}
