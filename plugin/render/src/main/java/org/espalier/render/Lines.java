package org.espalier.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Breaks the lines of a label. */
public final class Lines {
    private Lines() {}

    /** Breaks at spaces, so that each line is at most this wide or a single word. */
    public static List<String> wrap(List<String> lines, ToDoubleFunction<String> measure, double width) {
        List<String> wrapped = new ArrayList<>();
        for (String line : lines) {
            String row = "";
            for (String word : line.split(" ", -1)) {
                String longer = row.isEmpty() ? word : row + " " + word;
                if (!row.isEmpty() && measure.applyAsDouble(longer) > width) {
                    wrapped.add(row);
                    longer = word;
                }
                row = longer;
            }
            wrapped.add(row);
        }
        return wrapped;
    }
}
