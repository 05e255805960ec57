package org.espalier.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.espalier.topology.planarity.IntList;

/**
 * A linear system over GF(2) with up to four unknowns in each equation. Equations that come down to two unknowns are
 * solved at once by {@link ParityClasses}; the rest by {@link Elimination} on packed bits, which expresses unknowns
 * with high numbers by those with low ones.
 */
public final class ParitySystem {
    /** Stands for the constant 0 where an unknown is asked for. The unknowns count from 1. */
    public static final int ZERO = 0;

    private static final int TERMS = 4;
    /** The longest list of unknowns or of terms. */
    private static final int ROOM = 1 << 26;

    private final ParityClasses classes = new ParityClasses();
    private final Effort effort;
    private final int[] terms = new int[TERMS];
    /** Four literals for each equation that is still to solve. They sum to zero. */
    private IntList open = new IntList();

    /** Makes a system without equations. One that outgrows a gigabyte ends in {@link Effort.Exhausted}. */
    public ParitySystem(long unknowns, Effort effort) {
        requireRoom(unknowns + 1);
        this.effort = effort;
        effort.spend(unknowns);
        for (int i = 0; i <= unknowns; i++) {
            classes.fresh();
        }
    }

    /** Demands that four unknowns sum to 1 if {@code odd}, and to 0 otherwise. */
    public void add(int a, int b, int c, int d, boolean odd) {
        addLiterals(2 * a + (odd ? 1 : 0), 2 * b, 2 * c, 2 * d);
    }

    /** Returns which unknowns are 1 in a solution, or empty if there is none. */
    public Optional<IntPredicate> solve() {
        int before = Integer.MAX_VALUE;
        while (open.size() < before - before / 8 && !classes.isContradictory()) {
            before = open.size();
            effort.spend(4L * before);
            IntList earlier = open;
            open = new IntList();
            for (int i = 0; i < before; i += TERMS) {
                addLiterals(earlier.get(i), earlier.get(i + 1), earlier.get(i + 2), earlier.get(i + 3));
            }
        }
        return classes.isContradictory() ? Optional.empty() : eliminate();
    }

    private Optional<IntPredicate> eliminate() {
        BitSet used = new BitSet();
        used.set(ZERO);
        for (int i = 0; i < open.size(); i++) {
            open.set(i, classes.find(open.get(i)));
            used.set(open.get(i) >> 1);
        }
        int[] unknownAt = used.stream().toArray();
        Elimination matrix = new Elimination(unknownAt.length, effort);
        for (int i = 0; i < open.size(); i++) {
            int literal = open.get(i);
            if (literal >> 1 != ZERO) {
                matrix.flip(Arrays.binarySearch(unknownAt, literal >> 1));
            }
            if ((literal & 1) == 1) {
                matrix.flip(0);
            }
            if (i % TERMS == TERMS - 1 && !matrix.commit()) {
                return Optional.empty();
            }
        }
        BitSet ones = new BitSet();
        matrix.solution().stream().skip(1).forEach(column -> ones.set(unknownAt[column]));
        return Optional.of(unknown -> {
            int literal = classes.find(2 * unknown);
            return ones.get(literal >> 1) ^ ((literal & 1) == 1);
        });
    }

    private static void requireRoom(long length) {
        if (length > ROOM) {
            throw new Effort.Exhausted();
        }
    }

    private void addLiterals(int a, int b, int c, int d) {
        terms[0] = classes.find(a);
        terms[1] = classes.find(b);
        terms[2] = classes.find(c);
        terms[3] = classes.find(d);
        int odd = (terms[0] ^ terms[1] ^ terms[2] ^ terms[3]) & 1;
        int count = 0;
        for (int i = 0; i < TERMS; i++) {
            int term = terms[i] & ~1;
            int twin = 0;
            while (twin < count && terms[twin] != term) {
                twin++;
            }
            if (twin < count) {
                terms[twin] = terms[--count];
            } else if (term != ZERO) {
                terms[count++] = term;
            }
        }
        if (count > 2) {
            requireRoom(open.size() + TERMS);
            open.add(terms[0] ^ odd);
            open.add(terms[1]);
            open.add(terms[2]);
            open.add(count > 3 ? terms[3] : ZERO);
        } else if (count + odd > 0) {
            classes.equate((count > 0 ? terms[0] : ZERO) ^ odd, count > 1 ? terms[1] : ZERO);
        }
    }
}
