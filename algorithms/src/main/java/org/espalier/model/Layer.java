package org.espalier.model;

/** Which of two graphs that are drawn together has an edge. */
public enum Layer {
    /** Only the first. */
    RED,
    /** Only the second. */
    BLUE,
    /** The edge is shared. */
    BOTH
}
