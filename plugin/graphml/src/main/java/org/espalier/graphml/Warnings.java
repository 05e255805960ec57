package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects one line for each kind of trouble: where it first occurs, and how often. */
final class Warnings {
    private final Map<String, Element> firstPlaces = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    void add(Element where, String trouble) {
        firstPlaces.putIfAbsent(trouble, where);
        counts.put(trouble, counts.getOrDefault(trouble, 0) + 1);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Map.Entry<String, Element> first : firstPlaces.entrySet()) {
            int more = counts.getOrDefault(first.getKey(), 1) - 1;
            String others = more > 0 ? " (and " + more + " more like it)" : "";
            lines.add(Labels.oneLine(first.getValue().place() + ": " + first.getKey() + others));
        }
        return List.copyOf(lines);
    }
}
