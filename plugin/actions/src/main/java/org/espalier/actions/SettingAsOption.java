package org.espalier.actions;

import java.util.List;
import java.util.Optional;
import org.espalier.host.HostOption;

/** A declared setting as a dialog sees it. */
record SettingAsOption(Setting setting) implements HostOption {
    /** Two commands give their own meanings to one name, but an editor has one set of options for all actions. */
    @Override
    public String name() {
        return setting.equals(Setting.PAIR_STYLE) ? "pair-style" : setting.name();
    }

    @Override
    public String label() {
        return setting.equals(Setting.PAIR_STYLE) ? "Style of two graphs" : setting.label();
    }

    @Override
    public String help() {
        return setting.help();
    }

    @Override
    public Kind kind() {
        if (setting instanceof Setting.Flag) {
            return Kind.FLAG;
        }
        return setting instanceof Setting.Quantity ? Kind.NUMBER : Kind.CHOICE;
    }

    @Override
    public List<String> choices() {
        return setting instanceof Setting.Choice choice ? choice.values() : List.of();
    }

    @Override
    public Optional<String> objection(String value) {
        try {
            if (!value.isBlank()) {
                Settings.DEFAULT.with(setting, value.strip());
            }
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
