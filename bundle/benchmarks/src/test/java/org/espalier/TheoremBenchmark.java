package org.espalier;

import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Style;

/** Times the constructions, verification included, on growing inputs. The arguments are node counts. */
public final class TheoremBenchmark {
    private static final Options THEOREM = Options.DEFAULT.withMethod(Method.THEOREM);

    private TheoremBenchmark() {}

    public static void main(String[] sizes) {
        System.out.println("| Construction | Nodes | Seconds | All bends | Most on an edge | Bound |");
        System.out.println("|---|---|---|---|---|---|");
        for (String size : sizes) {
            Diagram mesh =
                    RandomDiagrams.planted(new Random(1), (int) Math.round(Math.sqrt(Integer.parseInt(size))), 0.5, 0);
            print("`extend`", mesh, () -> Espalier.extend(mesh, THEOREM));
        }
        for (Style style : Style.values()) {
            for (String size : sizes) {
                Diagram pins = RandomDiagrams.scattered(
                        new Random(1), Integer.parseInt(size), 1, 0, style == Style.ORTHOGONAL ? 20 : 0);
                print(
                        "`pin`, " + style.name().toLowerCase(Locale.ROOT),
                        pins,
                        () -> Espalier.pin(pins, THEOREM.withStyle(style)));
            }
        }
    }

    private static void print(String name, Diagram input, Supplier<Result> layout) {
        long start = System.nanoTime();
        Result.Drawn drawn = (Result.Drawn) layout.get();
        double seconds = (System.nanoTime() - start) / 1e9;
        Counts counts = drawn.inspection().counts();
        Matcher bound = Pattern.compile("([\\d,]+) bends").matcher(drawn.guarantee());
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f | %,d | %,d | %s |%n",
                name,
                input.nodes().size(),
                seconds,
                counts.bends(),
                counts.maxBends(),
                bound.find() ? bound.group(1) : drawn.guarantee());
    }
}
