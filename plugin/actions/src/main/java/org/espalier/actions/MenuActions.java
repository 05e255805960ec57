package org.espalier.actions;

import java.util.List;
import org.espalier.host.HostAction;

/** The items of every editor's menu. */
public final class MenuActions {
    private MenuActions() {}

    /** Returns them in menu order. */
    public static List<HostAction> all() {
        return List.of();
    }
}
