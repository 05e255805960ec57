package org.espalier.oneplanar;

/** Two edges of a diagram that cross, the lesser index first. */
public record Crossing(int edge, int other) {
    public Crossing {
        if (edge < 0 || edge >= other) {
            throw new IllegalArgumentException("not two ascending edges: " + edge + ", " + other);
        }
    }

    /** Returns the crossing of two edges given in any order. */
    public static Crossing of(int one, int another) {
        return new Crossing(Math.min(one, another), Math.max(one, another));
    }
}
