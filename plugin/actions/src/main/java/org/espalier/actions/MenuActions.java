package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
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
        return List.copyOf(actions);
    }
}
