package org.espalier.readable.strands;

import static org.assertj.core.api.Assertions.assertThat;

import org.espalier.Espalier;
import org.espalier.GreedyTrap;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.junit.jupiter.api.Test;

class GreedyTrapTest {
    @Test
    void greedyRoutesDoubleWithEachTooth() {
        for (int teeth = 1; teeth <= 9; teeth++) {
            assertThat(GreedyRoutes.lastBends(GreedyTrap.withTeeth(teeth))).isGreaterThanOrEqualTo(1 << (teeth - 1));
        }
    }

    @Test
    void theReadableMethodStaysWithinTheLinearBound() {
        Diagram trap = GreedyTrap.withTeeth(20);
        for (Result result :
                new Result[] {Espalier.extend(trap, Options.DEFAULT), Espalier.pin(trap, Options.DEFAULT)}) {
            Counts counts = ((Result.Drawn) result).inspection().counts();

            assertThat(counts.crossings() + counts.hits()).isZero();
            assertThat(counts.maxBends()).isLessThanOrEqualTo(5 * trap.nodes().size() / 2 + 1);
        }
    }
}
