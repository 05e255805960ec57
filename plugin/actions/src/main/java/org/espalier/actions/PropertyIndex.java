package org.espalier.actions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The nodes and edges by their value for one key, so that a long list of {@code key=value} takes linear time. */
final class PropertyIndex {
    /** A colour as an item is painted, which matches in any letter case. */
    private record Paint(String color) {
        Paint {
            color = color.toUpperCase(Locale.ROOT);
        }
    }

    private final Map<Object, List<Integer>> nodes;
    private final Map<Object, List<Integer>> edges;

    PropertyIndex(Snapshot snapshot, String key) {
        nodes = index(snapshot.nodes(), key);
        edges = index(snapshot.edges(), key);
    }

    boolean isEmpty() {
        return nodes.isEmpty() && edges.isEmpty();
    }

    /** Returns what has this value. Numbers and booleans are compared by value. */
    Selection select(String value) {
        List<Object> wanted = meanings(value);
        wanted.add(new Paint(value));
        return new Selection(find(nodes, wanted), find(edges, wanted));
    }

    private static List<Integer> find(Map<Object, List<Integer>> index, List<Object> wanted) {
        return wanted.stream()
                .flatMap(meaning -> index.getOrDefault(meaning, List.of()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static Map<Object, List<Integer>> index(List<Details> all, String key) {
        Map<Object, List<Integer>> index = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            List<Object> meanings = new ArrayList<>(builtIn(all.get(i), key));
            Words.property(all.get(i), key).ifPresent(value -> meanings.addAll(meanings(value)));
            for (Object meaning : meanings) {
                index.computeIfAbsent(meaning, unused -> new ArrayList<>(1)).add(i);
            }
        }
        return index;
    }

    private static List<?> builtIn(Details item, String key) {
        return switch (key.toLowerCase(Locale.ROOT)) {
            case "id" -> List.of(Words.comparable(item.id()));
            case "label" -> List.of(Words.comparable(item.label()));
            case "color", "colour" ->
                Stream.ofNullable(item.look().color()).map(Paint::new).toList();
            default -> List.of();
        };
    }

    /** Returns the text, and the boolean and the number that it spells, if it does. */
    private static List<Object> meanings(String value) {
        List<Object> meanings = new ArrayList<>(List.of(Words.comparable(value)));
        Words.truth(value).ifPresent(meanings::add);
        Words.number(value).ifPresent(number -> meanings.add(number.stripTrailingZeros()));
        return meanings;
    }
}
