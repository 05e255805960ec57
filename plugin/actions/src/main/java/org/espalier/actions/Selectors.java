package org.espalier.actions;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Finds what selectors name: ids or labels with commas, {@code @file}, {@code key=value} or {@code gremlin:...}. */
public final class Selectors {
    private static final String GREMLIN = "gremlin:";
    private static final Pattern BARE_COMMA = Pattern.compile("(?<!\\\\),");

    private final Snapshot snapshot;
    private final Optional<Duration> timeLimit;
    private final Map<String, List<Integer>> nodeIds;
    private final Map<String, List<Integer>> nodeLabels;
    private final Map<String, List<Integer>> edgeIds;
    private final Map<String, List<Integer>> edgeLabels;
    private final Map<String, PropertyIndex> byKey = new HashMap<>();

    /** The time limit holds for each Gremlin traversal. */
    public Selectors(Snapshot snapshot, Optional<Duration> timeLimit) {
        this.snapshot = snapshot;
        this.timeLimit = timeLimit;
        nodeIds = index(snapshot.nodes(), Details::id);
        nodeLabels = index(snapshot.nodes(), Details::label);
        edgeIds = index(snapshot.edges(), Details::id);
        edgeLabels = index(snapshot.edges(), Details::label);
    }

    /**
     * Returns what the selector names, which is never nothing.
     *
     * @throws BadInputException if it cannot be read, or any part of it matches nothing
     */
    public Selection select(String selector) throws BadInputException {
        Selection found;
        if (selector.startsWith(GREMLIN)) {
            found = GremlinSelector.select(snapshot, selector.substring(GREMLIN.length()), timeLimit);
        } else if (selector.startsWith("@")) {
            found = listedIn(selector.substring(1));
        } else {
            found = list(selector);
        }
        if (found.isEmpty()) {
            throw new BadInputException("the selector " + Words.quote(selector) + " matches no node or edge");
        }
        return found;
    }

    private Selection listedIn(String file) throws BadInputException {
        List<String> lines = ListFile.lines(file);
        List<Selection> parts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                Selection cell = ListFile.unquoted(lines.get(i)).map(this::item).orElse(Selection.NONE);
                parts.add(cell.isEmpty() || !item(lines.get(i)).isEmpty() ? list(lines.get(i)) : cell);
            } catch (BadInputException e) {
                throw new BadInputException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return Selection.union(parts);
    }

    private Selection list(String text) throws BadInputException {
        // Trying the whole text first lets a label or a value with a comma stand as it is.
        Selection whole = item(text);
        if (!whole.isEmpty()) {
            return whole;
        }
        List<Selection> parts = new ArrayList<>();
        for (String piece : BARE_COMMA.split(text, -1)) {
            Selection part = item(piece.replace("\\,", ","));
            if (part.isEmpty() && !piece.isBlank()) {
                throw new BadInputException(whyNot(piece));
            }
            parts.add(part);
        }
        return Selection.union(parts);
    }

    private Selection item(String text) {
        String name = Words.comparable(text);
        List<Integer> nodes = nodeIds.getOrDefault(name, nodeLabels.getOrDefault(name, List.of()));
        if (!nodes.isEmpty()) {
            return new Selection(nodes, List.of());
        }
        List<Integer> edges = edgeIds.getOrDefault(name, edgeLabels.getOrDefault(name, List.of()));
        int sign = name.indexOf('=');
        if (!edges.isEmpty() || sign <= 0) {
            return new Selection(List.of(), edges);
        }
        return values(name.substring(0, sign).strip())
                .select(name.substring(sign + 1).strip());
    }

    private PropertyIndex values(String key) {
        return byKey.computeIfAbsent(key, unused -> new PropertyIndex(snapshot, key));
    }

    private String whyNot(String piece) {
        int sign = piece.indexOf('=');
        if (sign <= 0) {
            return "no node or edge has the id or label " + Words.quote(piece);
        }
        String key = piece.substring(0, sign).strip();
        String value = piece.substring(sign + 1).strip();
        boolean colour = key.equalsIgnoreCase("color") || key.equalsIgnoreCase("colour");
        if (colour && !value.matches("#\\p{XDigit}{6}")) {
            return "a colour is written #RRGGBB, not " + Words.quote(value);
        }
        boolean known = colour
                || key.equalsIgnoreCase("id")
                || key.equalsIgnoreCase("label")
                || !values(key).isEmpty();
        return "no node or edge has " + (known ? Words.quote(piece) : "a property named " + Words.quote(key));
    }

    /** Lists the items under each text, leaving out those whose text is blank. */
    static Map<String, List<Integer>> index(List<Details> all, Function<Details, String> text) {
        Map<String, List<Integer>> index = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            String name = Words.comparable(text.apply(all.get(i)));
            if (!name.isEmpty()) {
                index.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(i);
            }
        }
        return index;
    }
}
