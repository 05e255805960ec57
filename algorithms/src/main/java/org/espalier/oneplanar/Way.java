package org.espalier.oneplanar;

/**
 * How an added edge lies in the fixed drawing: within one cell, or through one gate.
 *
 * @param edge its number in the {@link AddedPart}
 * @param from the cell in which it leaves its source
 * @param to the cell in which it reaches its target
 * @param gate the gate that it passes, or -1
 * @param length an estimate, which only breaks ties
 */
record Way(int edge, int from, int to, int gate, double length) {
    boolean isDirect() {
        return gate < 0;
    }

    /** Returns the cell at one of the edge's two darts. */
    int cellAt(int dart) {
        return (dart & 1) == 0 ? from : to;
    }
}
