package org.espalier;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;
import org.espalier.model.Method;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Style;
import org.espalier.model.UnsuitableInputException;
import org.espalier.rule.CrossingRule;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Referee;
import org.espalier.verify.Audit;
import org.espalier.verify.Verifier;

/**
 * One call of a layout that allows some crossings by a rule. It turns drawings into results, and whatever a result
 * claims comes from the verifier.
 */
final class RuledJob {
    static final String OUT_OF_TIME = "The time limit came before the exact search ended.";

    final Diagram input;
    final Options options;
    final Pace pace;
    final CrossingRule rule;
    private final String promise;

    /** The promise is the rule in words. */
    RuledJob(Diagram input, Options options, CrossingRule rule, String promise) {
        if (options.embedding().isPresent() || options.style() != Style.POLYLINE) {
            throw new UnsuitableInputException("only extend and pin take an embedding, and only pin has that style");
        }
        this.input = input;
        this.options = options;
        this.rule = rule;
        this.promise = promise;
        pace = new Pace(options);
    }

    /** Returns the options for another layout that this one calls, with the time that is left. */
    Options optionsForAPart() {
        return pace.withTimeLeft(options);
    }

    /** Returns whether the method is a construction, and refuses an input that none can draw. */
    boolean asksForConstruction() {
        boolean asked = options.method() == Method.THEOREM;
        unconstructible().filter(why -> asked).ifPresent(why -> {
            throw new UnsuitableInputException(why);
        });
        return asked;
    }

    Result impossible(Obstruction obstruction, Supplier<Diagram> bestEffort, String why) {
        return options.bestEffort()
                ? imperfect(bestEffort.get(), Optional.of(obstruction), why)
                : new Result.Impossible(obstruction, List.of());
    }

    /**
     * Draws what exists but the engine has not found.
     *
     * @param layout the same layout, of the same graph with other nodes
     */
    Result lastResort(Diagram best, Supplier<Result> construction, Function<Diagram, Result> layout) {
        Optional<String> obstacle = unconstructible();
        if (obstacle.isEmpty()) {
            try {
                return construction.get();
            } catch (UnsuitableInputException refused) {
                obstacle = Optional.ofNullable(refused.getMessage());
            }
        }
        String why = "Such a drawing exists for points, but none was found, and " + obstacle.orElse("") + ".";
        return Transplant.of(this, layout)
                .<Result>map(drawn -> readable(drawn, ""))
                .orElseGet(() -> imperfect(
                        best,
                        Optional.empty(),
                        pace.inTime() ? why : "Such a drawing exists, but the time limit came before one was found."));
    }

    boolean accepts(Diagram drawn) {
        pace.progress("Verifying", 0.9);
        return Verifier.obeys(drawn, rule, pace);
    }

    /** Returns the result for a drawing of the engine that was accepted. */
    Result.Drawn readable(Diagram drawn, String alsoPromised) {
        Inspection inspection = Verifier.inspect(drawn, pace);
        return new Result.Drawn(
                drawn,
                inspection,
                Outcome.READABLE,
                promise + alsoPromised,
                Optional.empty(),
                Warnings.of(input, pace, drawn, inspection));
    }

    /** Returns the result for a drawing that breaks the rule: because it must, or because no better one was found. */
    Result imperfect(Diagram drawn, Optional<Obstruction> obstruction, String why) {
        if (!options.bestEffort()) {
            return new Result.Undecided(why, List.of());
        }
        Audit audit = Verifier.audit(drawn, rule, pace);
        List<String> warnings = Warnings.of(input, pace, drawn, audit.inspection());
        warnings.add(
                0,
                why + " This drawing has " + Warnings.count(audit.violations(), "violation") + " of the rule that "
                        + promise + ".");
        return new Result.Drawn(
                drawn,
                audit.inspection(),
                Outcome.READABLE,
                "what is fixed is unchanged",
                obstruction,
                warnings,
                true,
                Optional.empty(),
                audit.violations());
    }

    /** Returns why the constructions, which place every node, cannot draw this input. */
    Optional<String> unconstructible() {
        return input.nodes().stream()
                .filter(node -> node.isFixed() || node.isGroup())
                .findFirst()
                .map(node -> node.isGroup()
                        ? "the constructions cannot place the group '" + node.name() + "'"
                        : "the constructions move every node, and '" + node.name() + "' is to stay");
    }

    Referee referee(CrossingRule bound) {
        return drawing -> Verifier.obeys(input, drawing, bound, pace);
    }

    /** Returns the result for a construction, which is held to its own bounds. */
    Result.Drawn constructed(Construction built, CrossingRule bound) {
        pace.progress("Verifying", 0.9);
        Diagram rounded = built.drawing().roundedInto(input);
        Audit audit = Verifier.audit(input, built.drawing(), bound, pace);
        if (!audit.isClean() || audit.inspection().counts().maxBends() > built.mostBends()) {
            throw new IllegalStateException(built.source() + " broke its guarantee: "
                    + audit.inspection().counts());
        }
        boolean holds = Verifier.obeys(rounded, bound, pace);
        List<String> warnings = Warnings.of(input, pace, rounded, audit.inspection());
        if (options.method() != Method.THEOREM) {
            warnings.add(
                    "No readable drawing was found, so this is a construction: it keeps the rule, but is hard to read.");
        }
        if (!holds) {
            warnings.add(Warnings.NEEDS_DIGITS);
        }
        String method =
                options.method() == Method.THEOREM ? built.source() : Outcome.READABLE + ", then " + built.source();
        return new Result.Drawn(
                rounded,
                audit.inspection(),
                method,
                built.guarantee(),
                Optional.empty(),
                warnings,
                holds,
                Optional.of(built.drawing()).filter(digits -> !holds || !Outcome.isWrittenBy(digits, rounded)));
    }
}
