package org.espalier.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.host.HostOption;

/** An option of a menu item that may name any column. The first choice is the default. */
record OpenChoice(String name, String label, String help, List<String> choices) implements HostOption {
    OpenChoice {
        choices = List.copyOf(choices);
    }

    /** Returns its value among those that the user typed. */
    String in(Map<String, String> typed) {
        String text = typed.getOrDefault(name, "").strip();
        return text.isEmpty() ? choices.get(0) : text;
    }

    @Override
    public Kind kind() {
        return Kind.CHOICE;
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public Optional<String> objection(String value) {
        return Optional.empty();
    }
}
