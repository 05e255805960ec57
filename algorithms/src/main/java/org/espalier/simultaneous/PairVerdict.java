package org.espalier.simultaneous;

import org.espalier.model.Obstruction;

/** Whether two graphs have a simultaneous embedding. */
public sealed interface PairVerdict {
    /** They have this one. */
    record Embedded(PairEmbedding embedding) implements PairVerdict {}

    /** They have none, and neither has this small part of them. */
    record Conflict(Obstruction obstruction) implements PairVerdict {}

    /** The time limit came first. */
    record Open() implements PairVerdict {}
}
