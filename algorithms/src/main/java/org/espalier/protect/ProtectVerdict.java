package org.espalier.protect;

import org.espalier.model.Obstruction;

/** Whether a graph has a drawing in which no protected edge is crossed. */
public sealed interface ProtectVerdict {
    /** It has one, with the protected edges embedded like this. */
    record Embedded(ProtectedEmbedding embedding) implements ProtectVerdict {}

    /** It has none, and neither has this small part of it. */
    record Conflict(Obstruction obstruction) implements ProtectVerdict {}

    /** The time limit came first, or a core of many thousand nodes needs a system too large for memory. */
    record Open() implements ProtectVerdict {}
}
