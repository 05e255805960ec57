package org.espalier.actions;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.espalier.model.Method;
import org.espalier.model.Options;
import org.espalier.model.PairStyle;
import org.espalier.model.Style;

/** One option of a layout action, declared once for every front end. */
public sealed interface Setting {
    Flag STRICT = new Flag(
            "strict",
            "Refuse crossings",
            "Refuse when no crossing-free drawing exists. Default: draw with few crossings.",
            options -> options.withStrict(true));
    Flag ROUTE_KEPT = new Flag(
            "route-kept",
            "Route edges between kept nodes",
            "Also route the edges whose ends both stay. Default: they stay too.",
            UnaryOperator.identity());
    Flag KEEP_NODES = new Flag(
            "keep-nodes",
            "Keep nodes",
            "Keep every node that has a position, and only route the edges. Default: every node moves.",
            UnaryOperator.identity());
    Flag BEST_EFFORT = new Flag(
            "best-effort",
            "Draw even if impossible",
            "Draw with few forbidden crossings when they cannot be avoided. Default: refuse.",
            options -> options.withBestEffort(true));
    Quantity CROSSING_COST = new Quantity(
            "crossing-cost",
            "Crossing cost",
            "Accept a crossing that saves more than this length. Default: never.",
            "LENGTH",
            Options::withCrossingCost);
    Quantity GAP = new Quantity(
            "gap",
            "Gap",
            "Room to keep between things. Default: from the drawing's own sizes.",
            "LENGTH",
            Options::withGap);
    Quantity TIME_LIMIT = new Quantity(
            "time-limit",
            "Time limit",
            "Stop searching and polishing after this time. Default: none.",
            "SECONDS",
            (options, seconds) -> options.withTimeLimit(Duration.ofNanos((long) Math.floor(seconds * 1e9))));
    Choice METHOD = Choice.of(
            "method",
            "Method",
            "How to draw: for people to read, or by a theorem's construction, within its bound on bends.",
            Method.values(),
            Options::withMethod);
    Choice STYLE = Choice.of(
            "style",
            "Style",
            "The shape of the edges: at any angle, along the axes, with bends on a grid, or of small total length.",
            Style.values(),
            Options::withStyle);
    Choice PAIR_STYLE = Choice.of(
            "style",
            "Style",
            "The shape of the drawing: few bends on all edges, none in the red graph, or all on an integer grid.",
            PairStyle.values(),
            Options::withPairStyle);

    /** Returns its name in scripts and on the command line. */
    String name();

    /** Returns its name in a dialog. */
    String label();

    String help();

    /** A setting that is off unless it is switched on. */
    record Flag(String name, String label, String help, UnaryOperator<Options> effect) implements Setting {}

    /** A number that may be left out. Its effect throws IllegalArgumentException for one that is out of range. */
    record Quantity(String name, String label, String help, String unit, BiFunction<Options, Double, Options> effect)
            implements Setting {}

    /** One of a few words. The first is the default. */
    record Choice(
            String name, String label, String help, List<String> values, BiFunction<Options, String, Options> effect)
            implements Setting {
        public Choice {
            values = List.copyOf(values);
        }

        private static <T extends Enum<T>> Choice of(
                String name, String label, String help, T[] constants, BiFunction<Options, T, Options> effect) {
            List<String> words = Stream.of(constants)
                    .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .toList();
            return new Choice(
                    name, label, help, words, (options, word) -> effect.apply(options, constants[words.indexOf(word)]));
        }
    }
}
