package org.espalier.model;

/** The shape of the edges when every node stays where it is. */
public enum Style {
    /** Straight segments at any angle. */
    POLYLINE,
    /** Segments parallel to the axes. */
    ORTHOGONAL,
    /** Bends on a grid. */
    GRID,
    /** Straight segments, with a small total length. */
    SHORT
}
