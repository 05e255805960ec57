package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.espalier.exact.Effort;
import org.espalier.exact.ParityClasses;
import org.espalier.exact.SatSolver;

/**
 * The rules by which triples come from cyclic orders. A rule has three literals, which are not all equal, or four, of
 * which exactly two hold. Most rules come down to equations once some of their literals are known to be equal or
 * opposite, so the solver sees only the choices that are really open.
 */
final class OrderRules {
    private final ParityClasses classes;
    private final Effort effort;
    private List<int[]> open = new ArrayList<>();

    OrderRules(ParityClasses classes, Effort effort) {
        this.classes = classes;
        this.effort = effort;
    }

    void add(int... rule) {
        effort.spend(30);
        if (!settle(rule)) {
            open.add(rule);
        }
    }

    /** Turns rules into equations for as long as that goes. */
    void simplify() {
        int merges = -1;
        while (merges != classes.merges() && !classes.isContradictory()) {
            merges = classes.merges();
            List<int[]> rules = open;
            open = new ArrayList<>();
            rules.forEach(this::add);
        }
    }

    /** Gives the open rules to a solver, each once. Call {@link #simplify} first. */
    void addTo(SatSolver solver) {
        Set<List<Integer>> seen = new HashSet<>();
        for (int[] rule : open) {
            Arrays.sort(rule);
            for (int skipped = rule.length == 3 ? 3 : 0; skipped < 4; skipped++) {
                int a = rule[skipped > 0 ? 0 : 1];
                int b = rule[skipped > 1 ? 1 : 2];
                int c = rule[skipped > 2 ? 2 : 3];
                int sign = a & 1;
                if (seen.add(List.of(a ^ sign, b ^ sign, c ^ sign))) {
                    solver.add(a, b, c);
                    solver.add(a ^ 1, b ^ 1, c ^ 1);
                }
            }
        }
    }

    private boolean settle(int[] rule) {
        for (int i = 0; i < rule.length; i++) {
            rule[i] = classes.find(rule[i]);
            for (int j = 0; j < i; j++) {
                if (rule[i] >> 1 == rule[j] >> 1) {
                    deduce(rule, i, j);
                    return true;
                }
            }
        }
        return false;
    }

    private void deduce(int[] rule, int i, int j) {
        int other = -1;
        for (int k = 0; k < rule.length; k++) {
            if (k == i || k == j) {
                continue;
            }
            if (rule[i] == rule[j]) {
                classes.equate(rule[k], rule[i] ^ 1);
            } else if (other >= 0) {
                classes.equate(rule[k], other ^ 1);
            }
            other = rule[k];
        }
    }
}
