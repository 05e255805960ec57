package org.espalier.model;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The settings of a layout. Start from {@link #DEFAULT}; each {@code with} method returns a changed copy. */
public final class Options {
    public static final Options DEFAULT =
            new Options(false, true, null, null, null, Method.AUTO, Style.POLYLINE, null, Monitor.NONE);

    private final boolean strict;
    private final boolean ports;
    private final @Nullable Double crossingCost;
    private final @Nullable Double gap;
    private final @Nullable Duration timeLimit;
    private final Method method;
    private final Style style;
    private final @Nullable Diagram embedding;
    private final Monitor monitor;

    private Options(
            boolean strict,
            boolean ports,
            @Nullable Double crossingCost,
            @Nullable Double gap,
            @Nullable Duration timeLimit,
            Method method,
            Style style,
            @Nullable Diagram embedding,
            Monitor monitor) {
        this.strict = strict;
        this.ports = ports;
        this.crossingCost = crossingCost;
        this.gap = gap;
        this.timeLimit = timeLimit;
        this.method = method;
        this.style = style;
        this.embedding = embedding;
        this.monitor = monitor;
    }

    /** Returns whether to refuse, and not draw with few crossings, when no crossing-free drawing exists. */
    public boolean strict() {
        return strict;
    }

    /** Returns whether a new edge may end elsewhere in a node than at its centre, as it may by default. */
    public boolean ports() {
        return ports;
    }

    /** Returns the length that a crossing must save to be accepted. By default no saving is enough. */
    public OptionalDouble crossingCost() {
        return crossingCost == null ? OptionalDouble.empty() : OptionalDouble.of(crossingCost);
    }

    /** Returns the room to keep between things. By default it follows from the drawing's own sizes. */
    public OptionalDouble gap() {
        return gap == null ? OptionalDouble.empty() : OptionalDouble.of(gap);
    }

    /** Returns the time after which searching and polishing stop. By default there is none. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    public Method method() {
        return method;
    }

    /** Returns the shape of the edges. All but the default need every node to be fixed. */
    public Style style() {
        return style;
    }

    /** Returns a drawing of the same nodes and edges whose embedding is to be realised. By default any will do. */
    public Optional<Diagram> embedding() {
        return Optional.ofNullable(embedding);
    }

    public Monitor monitor() {
        return monitor;
    }

    public Options withStrict(boolean newStrict) {
        return new Options(newStrict, ports, crossingCost, gap, timeLimit, method, style, embedding, monitor);
    }

    public Options withPorts(boolean allowed) {
        return new Options(strict, allowed, crossingCost, gap, timeLimit, method, style, embedding, monitor);
    }

    public Options withCrossingCost(double length) {
        if (!Double.isFinite(length) || length < 0) {
            throw new IllegalArgumentException("the crossing cost must be a length of 0 or more, not " + length);
        }
        return new Options(strict, ports, length, gap, timeLimit, method, style, embedding, monitor);
    }

    public Options withGap(double room) {
        if (!Double.isFinite(room) || room <= 0) {
            throw new IllegalArgumentException("the gap must be a length above 0, not " + room);
        }
        return new Options(strict, ports, crossingCost, room, timeLimit, method, style, embedding, monitor);
    }

    public Options withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new IllegalArgumentException("the time limit must not be negative");
        }
        return new Options(strict, ports, crossingCost, gap, limit, method, style, embedding, monitor);
    }

    public Options withMethod(Method newMethod) {
        return new Options(strict, ports, crossingCost, gap, timeLimit, newMethod, style, embedding, monitor);
    }

    public Options withStyle(Style newStyle) {
        return new Options(strict, ports, crossingCost, gap, timeLimit, method, newStyle, embedding, monitor);
    }

    public Options withEmbedding(Diagram drawing) {
        return new Options(strict, ports, crossingCost, gap, timeLimit, method, style, drawing, monitor);
    }

    public Options withMonitor(Monitor newMonitor) {
        return new Options(strict, ports, crossingCost, gap, timeLimit, method, style, embedding, newMonitor);
    }
}
