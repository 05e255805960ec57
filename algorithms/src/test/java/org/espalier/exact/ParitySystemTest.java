package org.espalier.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.junit.jupiter.api.Test;

class ParitySystemTest {
    private record Equation(List<Integer> unknowns, boolean odd) {
        boolean holds(IntPredicate isOne) {
            return unknowns.stream().filter(isOne::test).count() % 2 == (odd ? 1 : 0);
        }
    }

    @Test
    void agreesWithTryingAllValues() {
        int solvable = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            List<Equation> equations = Stream.generate(
                            () -> new Equation(random.ints(4, 0, 10).boxed().toList(), random.nextBoolean()))
                    .limit(9)
                    .toList();
            boolean expected = IntStream.range(0, 1 << 9)
                    .anyMatch(bits -> equations.stream().allMatch(e -> e.holds(x -> (2 * bits >> x & 1) == 1)));
            assertThat(solves(9, equations)).isEqualTo(expected);
            solvable += expected ? 1 : 0;
        }
        assertThat(solvable).isBetween(50, 350);
    }

    @Test
    void findsAPlantedSolutionAcrossManyWords() {
        Random random = new Random(1);
        List<Equation> equations = Stream.generate(
                        () -> random.ints(4, 0, 700).boxed().toList())
                .map(terms ->
                        new Equation(terms, terms.stream().mapToInt(x -> x).sum() % 2 == 1))
                .limit(900)
                .toList();
        assertThat(solves(699, equations)).isTrue();
    }

    private static boolean solves(int unknowns, List<Equation> equations) {
        ParitySystem system = new ParitySystem(unknowns, Effort.unbounded(Pace.unhurried()));
        equations.forEach(
                e -> system.add(e.unknowns.get(0), e.unknowns.get(1), e.unknowns.get(2), e.unknowns.get(3), e.odd));
        Optional<IntPredicate> solution = system.solve();
        solution.ifPresent(isOne -> assertThat(equations).allMatch(e -> e.holds(isOne)));
        return solution.isPresent();
    }
}
