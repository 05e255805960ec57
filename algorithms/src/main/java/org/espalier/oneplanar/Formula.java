package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.espalier.exact.Effort;
import org.espalier.exact.SatSolver;
import org.espalier.topology.planarity.IntList;

/** Clauses and limits on counts, with a wished-for assignment from which each search starts. */
final class Formula {
    private final SatSolver solver;
    private final List<Limit> limits = new ArrayList<>();
    private BitSet wished = new BitSet();
    private int variableCount;

    Formula(Effort effort) {
        solver = new SatSolver(effort);
    }

    static int not(int literal) {
        return literal ^ 1;
    }

    int newLiteral() {
        return 2 * variableCount++;
    }

    void add(int... clause) {
        solver.add(clause);
    }

    Limit newLimit(int most) {
        Limit limit = new Limit(most);
        limits.add(limit);
        return limit;
    }

    boolean solve() {
        return solver.solve();
    }

    boolean holds(int literal) {
        return solver.holds(literal);
    }

    /** Wishes these literals true and all others false. The counters follow, or they would pull the search away. */
    void wish(BitSet literals) {
        limits.forEach(limit -> limit.follow(literals));
        wished.stream().forEach(literal -> solver.prefer(not(literal)));
        literals.stream().forEach(solver::prefer);
        wished = literals;
    }

    /** At most so many of a growing list of literals hold: the sequential counter of Sinz. */
    final class Limit {
        private final int most;
        private final IntList members = new IntList();
        /** Entry j of row i holds if more than j of the members up to i do. */
        private final List<int[]> rows = new ArrayList<>();

        private Limit(int most) {
            this.most = most;
        }

        void include(int member) {
            int[] last = rows.isEmpty() ? new int[0] : rows.get(rows.size() - 1);
            int[] row = new int[Math.min(most, last.length + 1)];
            for (int j = 0; j < row.length; j++) {
                row[j] = newLiteral();
                add(j == 0 ? new int[] {not(member), row[0]} : new int[] {not(member), not(last[j - 1]), row[j]});
                if (j < last.length) {
                    add(not(last[j]), row[j]);
                }
            }
            if (last.length == most) {
                add(most == 0 ? new int[] {not(member)} : new int[] {not(member), not(last[most - 1])});
            }
            members.add(member);
            rows.add(row);
        }

        /** Lowers the limit for the members so far. */
        void tighten(int lower) {
            int[] last = rows.isEmpty() ? new int[0] : rows.get(rows.size() - 1);
            if (lower < last.length) {
                add(not(last[lower]));
            }
        }

        private void follow(BitSet literals) {
            int count = 0;
            for (int i = 0; i < members.size(); i++) {
                count += literals.get(members.get(i)) ? 1 : 0;
                for (int j = 0; j < Math.min(count, rows.get(i).length); j++) {
                    literals.set(rows.get(i)[j]);
                }
            }
        }
    }
}
