package org.espalier.benchmarks;

import java.util.Locale;
import org.espalier.Espalier;
import org.espalier.GreedyTrap;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.readable.strands.GreedyRoutes;

/** Prints how the bends on the {@link GreedyTrap} grow: under shortest routes in the paper's order, and in the product. */
final class GreedyTrapBenchmark {
    private GreedyTrapBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println("| Nodes | Greedy, in the paper's order | `extend`, comb fixed | `pin` | Bound of `pin` |");
        System.out.println("|---|---|---|---|---|");
        for (int teeth = 2; teeth <= 14; teeth += 3) {
            Diagram trap = GreedyTrap.withTeeth(teeth);
            int n = trap.nodes().size();
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %,d | %d | %d | %d |%n",
                    n,
                    GreedyRoutes.lastBends(trap),
                    mostBends(Espalier.extend(trap, Options.DEFAULT)),
                    mostBends(Espalier.pin(trap, Options.DEFAULT)),
                    5 * n / 2 + 1);
        }
    }

    private static int mostBends(Result result) {
        return ((Result.Drawn) result).inspection().counts().maxBends();
    }
}
