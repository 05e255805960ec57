package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.host.HostAction;

/** The items of every editor's menu, made from the declared layouts. */
public final class MenuActions {
    private MenuActions() {}

    /** Returns them in menu order. */
    public static List<HostAction> all() {
        List<HostAction> actions = new ArrayList<>();
        for (LayoutAction layout : LayoutAction.ALL) {
            layout.menuItems().forEach(item -> actions.add(new LayOutInHost(layout, item)));
        }
        actions.add(new CheckInHost());
        // These come after the check, since keys and rankings go by position.
        actions.add(new LayersInHost());
        actions.add(new SecondGraphInHost());
        return List.copyOf(actions);
    }

    /** Returns the key by which the nodes of a second graph are matched, given the options as the user typed them. */
    public static Optional<String> matchKey(Map<String, String> typed) {
        return SecondGraphInHost.key(typed);
    }
}
