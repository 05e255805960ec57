package org.espalier.model;

import java.util.Optional;

/**
 * A diagram as it stands.
 *
 * @param inspection the measures of all that is placed, fixed or not
 * @param obstruction why the fixed part does not extend to a crossing-free drawing; empty if it does
 */
public record Check(Inspection inspection, Optional<Obstruction> obstruction) {}
