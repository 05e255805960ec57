package org.espalier.actions.swing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.host.HostAction;
import org.espalier.host.HostOption;

/** The options of all actions, and their values, which any thread may read. */
public final class OptionValues {
    private final List<HostOption> options;
    private volatile Map<String, String> values;

    public OptionValues(List<HostAction> actions, Map<String, String> initial) {
        values = Map.copyOf(initial);
        Map<String, HostOption> byName = new LinkedHashMap<>();
        actions.forEach(action -> action.options().forEach(option -> byName.putIfAbsent(option.name(), option)));
        options = List.copyOf(byName.values());
    }

    List<HostOption> options() {
        return options;
    }

    public Map<String, String> values() {
        return values;
    }

    /** Takes these values if all can be used. Otherwise it takes none, and returns why. */
    Optional<String> offer(Map<String, String> typed) {
        for (HostOption option : options) {
            Optional<String> objection = option.objection(typed.getOrDefault(option.name(), ""));
            if (objection.isPresent()) {
                return objection.map(why -> option.label() + ": " + why);
            }
        }
        values = Map.copyOf(typed);
        return Optional.empty();
    }
}
