package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import org.espalier.host.HostAction;

/** The items of every editor's menu, made from the declared layouts. */
public final class MenuActions {
    private MenuActions() {}

    /** Returns them in menu order. Keys and rankings go by position, so a new one goes last. */
    public static List<HostAction> all() {
        List<HostAction> actions = new ArrayList<>(itemsOf(LayoutAction.EXTEND));
        actions.addAll(itemsOf(LayoutAction.PIN));
        actions.addAll(List.of(new CheckInHost(), new LayersInHost(), new SecondGraphInHost(), new ProtectInHost()));
        actions.addAll(itemsOf(LayoutAction.ONE_PLANAR));
        return List.copyOf(actions);
    }

    private static List<LayOutInHost> itemsOf(LayoutAction layout) {
        return layout.menuItems().stream()
                .map(item -> new LayOutInHost(layout, item))
                .toList();
    }
}
