package org.espalier.host;

import java.util.List;

/**
 * What an action tells the user. The texts are plain and may hold the user's own labels, so show them as text and never
 * as markup.
 *
 * @param kind how it ended
 * @param summary one sentence
 * @param notes warnings and reasons, a sentence or two each
 */
public record Reply(Kind kind, String summary, List<String> notes) {
    public Reply {
        notes = List.copyOf(notes);
    }

    /** How an action ended. Only {@link #DRAWN} has changed the model. */
    public enum Kind {
        DRAWN,
        /** A check found that the fixed part extends. */
        CHECKED,
        /** No such drawing exists. The obstruction is now the selection. */
        IMPOSSIBLE,
        /** The selection, an option, a limit of the host or a change meanwhile stopped it. The summary says which. */
        REFUSED,
        CANCELLED,
        /** Our fault, or too little memory. */
        FAILED
    }
}
