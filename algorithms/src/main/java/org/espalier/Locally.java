package org.espalier;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.control.Pace;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Style;
import org.espalier.readable.Vicinity;
import org.espalier.readable.Window;
import org.espalier.verify.Verifier;

/**
 * Draws a few new nodes and edges of a large diagram in a window round them, so that neither the exact test nor the
 * engine pays for the rest. What is impossible in the window is impossible in the whole. A drawing may have left the
 * window, so it counts only if the verifier finds nothing more in the whole than in the window.
 */
final class Locally {
    private Locally() {}

    static Optional<Result> draw(Diagram input, Options options, Function<Diagram, Result> layout) {
        boolean plain = options.method() == Method.AUTO
                && options.style() == Style.POLYLINE
                && options.embedding().isEmpty();
        return (plain ? Vicinity.of(input) : Optional.<Window>empty())
                .flatMap(window -> inWhole(input, window, layout.apply(window.diagram()), new Pace(options)));
    }

    private static Optional<Result> inWhole(Diagram input, Window window, Result result, Pace pace) {
        if (result instanceof Result.Impossible impossible) {
            return Optional.of(new Result.Impossible(window.inWhole(impossible.obstruction()), impossible.warnings()));
        }
        if (!(result instanceof Result.Drawn part) || part.exact().isPresent()) {
            return Optional.empty();
        }
        Diagram drawn = window.wholeWith(input, part.diagram());
        Verifier.requireKept(input, drawn);
        Inspection inspection = Verifier.inspect(drawn, pace);
        boolean same =
                faultsOf(inspection.counts()).equals(faultsOf(part.inspection().counts()))
                        && Verifier.curveCrossings(drawn, pace) == Verifier.curveCrossings(part.diagram(), pace);
        return same
                ? Optional.of(new Result.Drawn(
                        drawn,
                        inspection,
                        part.method(),
                        part.guarantee(),
                        part.obstruction().map(window::inWhole),
                        part.warnings()))
                : Optional.empty();
    }

    private static List<Integer> faultsOf(Counts counts) {
        return List.of(counts.crossings(), counts.hits(), counts.overlaps(), counts.strays());
    }
}
