package org.espalier.host;

import java.util.List;
import java.util.Optional;

/** An option of an action, described for a dialog. */
public interface HostOption {
    /** How a value is entered. */
    enum Kind {
        /** {@code true} or {@code false}; off by default. */
        FLAG,
        /** A number, which may be left out. */
        NUMBER,
        /** One of the {@link HostOption#choices}. */
        CHOICE
    }

    String name();

    String label();

    String help();

    Kind kind();

    /** Returns the values of a choice, the default first; empty for the other kinds. */
    List<String> choices();

    /**
     * Returns whether a choice also takes any other text, such as the name of a column. A dialog that ignores this
     * offers only the listed values, which work.
     */
    default boolean isOpen() {
        return false;
    }

    /** Returns why a typed value cannot be used, if it cannot. A blank one always can. */
    Optional<String> objection(String value);
}
