package org.espalier.model;

/** What a drawing of two graphs promises of its shape. */
public enum PairStyle {
    /** Few bends on every edge. */
    FEW_BENDS,
    /** No bends in the red graph. */
    STRAIGHT_RED,
    /** Nodes and bends at whole coordinates. */
    GRID
}
