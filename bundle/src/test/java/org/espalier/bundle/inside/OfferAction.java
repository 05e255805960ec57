package org.espalier.bundle.inside;

import java.util.List;
import java.util.Map;
import org.espalier.host.Host;
import org.espalier.host.HostAction;
import org.espalier.host.HostOption;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;
import org.osgi.framework.BundleContext;

/** Another bundle's action, which registers itself. */
public final class OfferAction implements Runnable, HostAction {
    public static final String TITLE = "Count nodes";

    private final BundleContext context;

    public OfferAction(BundleContext context) {
        this.context = context;
    }

    @Override
    public void run() {
        context.registerService(HostAction.class, this, null);
    }

    @Override
    public Reply run(Host host, Map<String, String> values, Monitor monitor) {
        return new Reply(Reply.Kind.CHECKED, host.snapshot().diagram().nodes().size() + " nodes.", List.of());
    }

    @Override
    public String id() {
        return "count";
    }

    @Override
    public String title() {
        return TITLE;
    }

    @Override
    public String help() {
        return "Counts the nodes.";
    }

    @Override
    public List<HostOption> options() {
        return List.of();
    }
}
