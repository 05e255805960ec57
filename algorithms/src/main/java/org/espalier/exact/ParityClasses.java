package org.espalier.exact;

import org.espalier.topology.planarity.IntList;

/**
 * Solves equations over GF(2) that have two unknowns each, by union-find with parity. Variable v has the literal 2v and
 * its negation 2v + 1. Amortised logarithmic time.
 */
public final class ParityClasses {
    /** By variable: a literal that equals it. */
    private final IntList parent = new IntList();

    private int merges;
    private boolean contradictory;

    /** Returns the positive literal of a new variable. */
    public int fresh() {
        parent.add(2 * parent.size());
        return parent.last();
    }

    public int variableCount() {
        return parent.size();
    }

    /** Returns the literal that stands for all that are known to equal this one. */
    public int find(int literal) {
        int at = literal;
        while (above(at) != at) {
            int next = above(above(at));
            parent.set(at >> 1, next ^ (at & 1));
            at = next;
        }
        return at;
    }

    public void equate(int one, int other) {
        int first = find(one);
        int second = find(other);
        if (first == (second ^ 1)) {
            contradictory = true;
        } else if (first != second) {
            int later = Math.max(first, second);
            parent.set(later >> 1, Math.min(first, second) ^ (later & 1));
            merges++;
        }
    }

    /** Returns how many equations were not implied by earlier ones. */
    public int merges() {
        return merges;
    }

    /** Returns whether the equations have no solution. */
    public boolean isContradictory() {
        return contradictory;
    }

    private int above(int literal) {
        return parent.get(literal >> 1) ^ (literal & 1);
    }
}
