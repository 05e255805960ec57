package org.espalier.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Monitor;
import org.espalier.model.Options;
import org.junit.jupiter.api.Test;

class SatSolverTest {
    private static final int VARIABLES = 7;

    @Test
    void answersAndCoresAgreeWithTruthTablesAsClausesAreAdded() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            SatSolver solver = new SatSolver(Effort.unbounded(Pace.unhurried()));
            List<int[]> clauses = new ArrayList<>();
            for (int step = 0; step < 20; step++) {
                int[] clause =
                        random.ints(1 + random.nextInt(4), 0, 2 * VARIABLES).toArray();
                clauses.add(clause);
                solver.add(clause);
                int[] assumed = random.ints(random.nextInt(4), 0, 2 * VARIABLES).toArray();
                boolean satisfiable = solver.solve(assumed);
                assertThat(satisfiable).isEqualTo(hasSolution(clauses, assumed));
                if (satisfiable) {
                    assertThat(Arrays.stream(assumed).allMatch(solver::holds)).isTrue();
                    assertThat(clauses).allMatch(some -> Arrays.stream(some).anyMatch(solver::holds));
                } else {
                    int[] core = solver.core();
                    assertThat(Arrays.stream(core).boxed().toList())
                            .isSubsetOf(Arrays.stream(assumed).boxed().toList());
                    assertThat(hasSolution(clauses, core)).isFalse();
                }
            }
        }
    }

    @Test
    void followsPreferencesWhereItMay() {
        SatSolver solver = new SatSolver(Effort.unbounded(Pace.unhurried()));
        solver.add(0, 2, 4);
        for (int wanted : new int[] {0, 2, 4}) {
            IntStream.of(0, 2, 4, 6).forEach(literal -> solver.prefer(literal == wanted ? literal : literal + 1));
            solver.prefer(8);
            assertThat(solver.solve()).isTrue();
            assertThat(IntStream.of(0, 2, 4, 6, 8).filter(solver::holds)).containsExactly(wanted, 8);
        }
    }

    @Test
    void stopsInMidSearchAtTheEndOfItsEffort() {
        SatSolver solver = pigeons(new Effort(1_000_000, Pace.unhurried()));
        assertThatThrownBy(solver::solve).isInstanceOf(Effort.Exhausted.class);
    }

    @Test
    void canBeCancelledInMidSearch() {
        AtomicInteger polls = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return polls.incrementAndGet() > 3_000;
            }
        };
        SatSolver solver = pigeons(Effort.unbounded(new Pace(Options.DEFAULT.withMonitor(monitor))));
        assertThatThrownBy(solver::solve).isInstanceOf(CancellationException.class);
    }

    /** One pigeon too many for the holes, which takes resolution very long to see. */
    private static SatSolver pigeons(Effort effort) {
        int holes = 14;
        SatSolver solver = new SatSolver(effort);
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            int[] seats = IntStream.range(pigeon * holes, (pigeon + 1) * holes)
                    .map(v -> 2 * v)
                    .toArray();
            solver.add(seats);
            for (int seat : seats) {
                for (int other = seat - 2 * holes; other >= 0; other -= 2 * holes) {
                    solver.add(seat + 1, other + 1);
                }
            }
        }
        return solver;
    }

    private static boolean hasSolution(List<int[]> clauses, int[] assumed) {
        return IntStream.range(0, 1 << VARIABLES)
                .anyMatch(bits -> Arrays.stream(assumed).allMatch(literal -> holds(bits, literal))
                        && clauses.stream()
                                .allMatch(clause -> Arrays.stream(clause).anyMatch(literal -> holds(bits, literal))));
    }

    private static boolean holds(int bits, int literal) {
        return ((bits >> (literal >> 1)) & 1) != (literal & 1);
    }
}
