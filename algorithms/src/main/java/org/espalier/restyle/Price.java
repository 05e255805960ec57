package org.espalier.restyle;

/**
 * What a path costs. No change may raise any of the three counts.
 *
 * @param crossings points shared with other edges or with itself
 * @param hits boxes passed through
 * @param flaws touches, and ends that are not square on their side
 * @param cost all that is disliked, those three included, as a length
 */
record Price(int crossings, int hits, int flaws, double cost) {
    static final Price NOTHING = new Price(0, 0, 0, 0);

    Price plus(Price other) {
        return new Price(crossings + other.crossings, hits + other.hits, flaws + other.flaws, cost + other.cost);
    }

    Price minus(Price other) {
        return new Price(crossings - other.crossings, hits - other.hits, flaws - other.flaws, cost - other.cost);
    }

    boolean isAsSoundAs(Price other) {
        return crossings <= other.crossings && hits <= other.hits && flaws <= other.flaws;
    }

    boolean beats(Price other, double margin) {
        return isAsSoundAs(other) && cost < other.cost - margin;
    }
}
