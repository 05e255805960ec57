package org.espalier.actions;

import java.util.List;
import java.util.Optional;
import org.espalier.host.HostOption;

/** A declared setting as a dialog sees it. */
record SettingAsOption(Setting setting) implements HostOption {
    @Override
    public String name() {
        return setting.name();
    }

    @Override
    public String label() {
        return setting.label();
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
