package org.espalier.model;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** The settings of a layout. Start from {@link #DEFAULT}; each {@code with} method returns a changed copy. */
public final class Options {
    public static final Options DEFAULT = new Options(new Values());

    /** Never changed once it is here, and safely published by this final field. */
    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** Returns whether to refuse, and not draw with few crossings, when no crossing-free drawing exists. */
    public boolean strict() {
        return values.strict;
    }

    /** Returns whether a new edge may end elsewhere in a node than at its centre, as it may by default. */
    public boolean ports() {
        return values.ports;
    }

    /** Returns the length that a crossing must save to be accepted. By default no saving is enough. */
    public OptionalDouble crossingCost() {
        return values.crossingCost;
    }

    /** Returns the room to keep between things. By default it follows from the drawing's own sizes. */
    public OptionalDouble gap() {
        return values.gap;
    }

    /** Returns the time after which searching and polishing stop. By default there is none. */
    public Optional<Duration> timeLimit() {
        return values.timeLimit;
    }

    public Method method() {
        return values.method;
    }

    /** Returns the shape of the edges. All but the default need every node to be fixed. */
    public Style style() {
        return values.style;
    }

    /** Returns a drawing of the same nodes and edges whose embedding is to be realised. By default any will do. */
    public Optional<Diagram> embedding() {
        return values.embedding;
    }

    /** Returns the shape of a drawing of two graphs. */
    public PairStyle pairStyle() {
        return values.pairStyle;
    }

    /** Returns whether to draw with few violations, and not refuse, when a rule on crossings cannot be kept. */
    public boolean bestEffort() {
        return values.bestEffort;
    }

    public Monitor monitor() {
        return values.monitor;
    }

    public Options withStrict(boolean newStrict) {
        return with(copy -> copy.strict = newStrict);
    }

    public Options withPorts(boolean allowed) {
        return with(copy -> copy.ports = allowed);
    }

    public Options withCrossingCost(double length) {
        if (!Double.isFinite(length) || length < 0) {
            throw new IllegalArgumentException("the crossing cost must be a length of 0 or more, not " + length);
        }
        return with(copy -> copy.crossingCost = OptionalDouble.of(length));
    }

    public Options withGap(double room) {
        if (!Double.isFinite(room) || room <= 0) {
            throw new IllegalArgumentException("the gap must be a length above 0, not " + room);
        }
        return with(copy -> copy.gap = OptionalDouble.of(room));
    }

    public Options withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative");
        }
        return with(copy -> copy.timeLimit = Optional.of(limit));
    }

    public Options withMethod(Method newMethod) {
        return with(copy -> copy.method = newMethod);
    }

    public Options withStyle(Style newStyle) {
        return with(copy -> copy.style = newStyle);
    }

    public Options withEmbedding(Diagram drawing) {
        return with(copy -> copy.embedding = Optional.of(drawing));
    }

    public Options withMonitor(Monitor newMonitor) {
        return with(copy -> copy.monitor = newMonitor);
    }

    public Options withPairStyle(PairStyle newStyle) {
        return with(copy -> copy.pairStyle = newStyle);
    }

    public Options withBestEffort(boolean newBestEffort) {
        return with(copy -> copy.bestEffort = newBestEffort);
    }

    private Options with(Consumer<Values> change) {
        Values copy = new Values();
        copy.strict = values.strict;
        copy.bestEffort = values.bestEffort;
        copy.ports = values.ports;
        copy.crossingCost = values.crossingCost;
        copy.gap = values.gap;
        copy.timeLimit = values.timeLimit;
        copy.method = values.method;
        copy.style = values.style;
        copy.pairStyle = values.pairStyle;
        copy.embedding = values.embedding;
        copy.monitor = values.monitor;
        change.accept(copy);
        return new Options(copy);
    }

    private static final class Values {
        boolean strict;
        boolean bestEffort;
        boolean ports = true;
        OptionalDouble crossingCost = OptionalDouble.empty();
        OptionalDouble gap = OptionalDouble.empty();
        Optional<Duration> timeLimit = Optional.empty();
        Method method = Method.AUTO;
        Style style = Style.POLYLINE;
        PairStyle pairStyle = PairStyle.FEW_BENDS;
        Optional<Diagram> embedding = Optional.empty();
        Monitor monitor = Monitor.NONE;
    }
}
