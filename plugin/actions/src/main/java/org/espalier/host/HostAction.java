package org.espalier.host;

import java.util.List;
import java.util.Map;
import org.espalier.model.Monitor;

/** One item of an editor's menu. The bundle registers each as an OSGi service under this interface. */
public interface HostAction {
    /** Returns a name that stays the same in every release. It is also the service property {@code espalier.action}. */
    String id();

    /** Returns the text of its menu item. */
    String title();

    String help();

    /** Returns its options, in the order in which to show them. Options of the same name mean the same everywhere. */
    List<HostOption> options();

    /**
     * Takes a snapshot, works, and changes the host at most once. Call it off the UI thread.
     *
     * @param values option values by name, as the user typed them. A missing or blank one takes its default, and one
     *     that this action does not have is ignored
     */
    Reply run(Host host, Map<String, String> values, Monitor monitor);
}
