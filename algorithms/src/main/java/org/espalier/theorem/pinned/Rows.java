package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The pins in horizontal rows, from the bottom up. Boxes that are level with each other share a row. If two of those are
 * not side by side, all pins count as points, and a row is a horizontal line.
 *
 * @param pins with the boxes that the rows keep apart
 */
record Rows(List<Pin> pins, List<Row> rows) {
    /** Pins from left to right, and the heights between which their boxes lie. */
    record Row(List<Integer> vertices, BigDecimal bottom, BigDecimal top) {}

    static Rows of(List<Pin> pins) {
        Rows boxes = gather(pins);
        return boxes.gap().orElse(BigDecimal.ONE).signum() > 0
                ? boxes
                : gather(pins.stream().map(Pin::shrunk).toList());
    }

    private static Rows gather(List<Pin> pins) {
        List<Integer> rising = IntStream.range(0, pins.size())
                .boxed()
                .sorted(Comparator.comparing(v -> pins.get(v).bottom()))
                .toList();
        List<Row> rows = new ArrayList<>();
        int end = 0;
        while (end < rising.size()) {
            int start = end;
            Pin lowest = pins.get(rising.get(start));
            BigDecimal top = lowest.top();
            while (end < rising.size() && pins.get(rising.get(end)).bottom().compareTo(top) <= 0) {
                top = top.max(pins.get(rising.get(end++)).top());
            }
            List<Integer> vertices = rising.subList(start, end).stream()
                    .sorted(Comparator.comparing(v -> pins.get(v).left()))
                    .toList();
            rows.add(new Row(vertices, lowest.bottom(), top));
        }
        return new Rows(pins, rows);
    }

    List<Integer> order() {
        return rows.stream().flatMap(row -> row.vertices().stream()).toList();
    }

    /** Returns the least room between two rows or between neighbours in a row; empty if there is only one pin. */
    Optional<BigDecimal> gap() {
        List<BigDecimal> gaps = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            if (r > 0) {
                gaps.add(rows.get(r).bottom().subtract(rows.get(r - 1).top()));
            }
            List<Integer> row = rows.get(r).vertices();
            for (int i = 1; i < row.size(); i++) {
                gaps.add(pins.get(row.get(i))
                        .left()
                        .subtract(pins.get(row.get(i - 1)).right()));
            }
        }
        return gaps.stream().min(Comparator.naturalOrder());
    }
}
