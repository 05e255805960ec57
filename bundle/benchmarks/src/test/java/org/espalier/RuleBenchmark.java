package org.espalier;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.oneplanar.RandomOnePlanar;
import org.espalier.protect.RandomProtected;
import org.espalier.simultaneous.RandomPairs;

/** Times the layouts that allow some crossings, verification included. */
public final class RuleBenchmark {
    private RuleBenchmark() {}

    private static Map<String, Graphs.Pair> pairs() {
        Map<String, Graphs.Pair> pairs = new LinkedHashMap<>();
        pairs.put("sparse shared graph", boxed(RandomPairs.disconnected(150, 1)));
        pairs.put(
                "planar graph and unrelated tree",
                Graphs.pair(100, Graphs.stacked(100, new Random(1)), Graphs.tree(100, new Random(2))));
        pairs.put("trees on one mesh", boxed(RandomPairs.trees(1000, 1)));
        pairs.put(
                "unrelated trees",
                Graphs.pair(1000, Graphs.tree(1000, new Random(1)), Graphs.tree(1000, new Random(2))));
        pairs.put("meshes, 5% changed", Graphs.meshVersions(32, 0.05, new Random(1)));
        pairs.put("stacked, 5% changed", boxed(RandomPairs.planar(1000, 1, 0.95, 0.9, true)));
        pairs.put("trees, 5% changed", Graphs.treeVersions(1000, 0.05, new Random(1)));
        return pairs;
    }

    private static Graphs.Pair boxed(RandomPairs.Sample sample) {
        return new Graphs.Pair(Graphs.withBoxes(sample.diagram(), 30), sample.layers());
    }

    public static void main(String[] arguments) {
        Map<String, Supplier<Result>> rows = new LinkedHashMap<>();
        pairs().forEach((name, pair) -> rows.put(
                "`simultaneous`, " + name,
                () -> Espalier.simultaneous(pair.diagram(), pair.layers(), Options.DEFAULT)));
        RandomProtected sample = RandomProtected.of(1, 300, 400, 200);
        rows.put(
                "`protect`, 400 edges protected",
                () -> Espalier.protect(
                        Graphs.withBoxes(sample.diagram(), 30), sample.protectedEdges(), Options.DEFAULT));
        Diagram grid = RandomOnePlanar.grid(32, 3, true, 1);
        rows.put("`one-planar`, three new nodes of degree 10", () -> Espalier.onePlanar(grid, Options.DEFAULT));
        System.out.println("| Input | Nodes | Edges | Seconds | Crossings | Hits | Bends | Method |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        rows.forEach(RuleBenchmark::print);
    }

    private static void print(String name, Supplier<Result> layout) {
        long start = System.nanoTime();
        Result.Drawn drawn = (Result.Drawn) layout.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        Counts counts = drawn.inspection().counts();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %,d | %.1f | %,d | %,d | %,d | %s |%n",
                name,
                drawn.diagram().nodes().size(),
                drawn.diagram().edges().size(),
                seconds,
                counts.crossings(),
                counts.hits(),
                counts.bends(),
                drawn.method());
    }
}
