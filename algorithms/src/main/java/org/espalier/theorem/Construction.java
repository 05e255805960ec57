package org.espalier.theorem;

import org.espalier.model.ExactDrawing;

/**
 * A finished construction.
 *
 * @param drawing it has passed the referee
 * @param source the paper and theorem, as the report's method names them
 * @param mostBends the proved bound on the bends of one edge, as a number for this input
 * @param guarantee all that the theorem promises for this input, in words
 */
public record Construction(ExactDrawing drawing, String source, long mostBends, String guarantee) {}
