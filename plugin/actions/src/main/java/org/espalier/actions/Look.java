package org.espalier.actions;

import org.jspecify.annotations.Nullable;

/**
 * How a node or an edge is painted.
 *
 * @param color a node's fill or an edge's line, as {@code #RRGGBB} in upper case; null if it has none
 * @param shape a node's outline
 * @param sourceArrow whether an edge has an arrowhead at its source
 * @param targetArrow whether an edge has an arrowhead at its target
 */
public record Look(@Nullable String color, Shape shape, boolean sourceArrow, boolean targetArrow) {
    public static final Look PLAIN = new Look(null, Shape.RECTANGLE, false, false);

    /** The outlines that pictures tell apart. A layout sees only the box. */
    public enum Shape {
        RECTANGLE,
        ROUNDED,
        ELLIPSE,
        DIAMOND
    }
}
