package org.espalier.theorem;

import org.espalier.model.ExactDrawing;

/** The verifier, as a construction sees it. */
@FunctionalInterface
public interface Referee {
    /** Returns whether nothing in the drawing crosses or touches anything. Scaffolding in it is ignored. */
    boolean accepts(ExactDrawing drawing);
}
