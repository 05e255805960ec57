package org.espalier.graphml;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringTokenizer;
import org.espalier.model.Diagram;

/** Finds fixed coordinates that a file spells with other digits than their doubles have, which is all a layout sees. */
final class LongNumbers {
    private static final List<String> HOLDERS = List.of("Geometry", "Path", "Point", "RectD", "Bend");
    private static final List<String> ATTRIBUTES =
            List.of("x", "y", "width", "height", "sx", "sy", "tx", "ty", "X", "Y", "Width", "Height", "Location");

    private LongNumbers() {}

    static boolean inFixedPart(Reading reading, Diagram diagram) {
        Structure file = reading.file();
        for (int v = 0; v < file.nodes().size(); v++) {
            if (!reading.isHidden(v)
                    && diagram.node(reading.shownAs(v)).isFixed()
                    && inData(file.nodes().get(v).element())) {
                return true;
            }
        }
        for (int e = 0; e < file.edges().size(); e++) {
            int index = reading.edgeIndex(e);
            if (index != Reading.HIDDEN
                    && diagram.edge(index).isFixed()
                    && inData(file.edges().get(e).element())) {
                return true;
            }
        }
        return false;
    }

    private static boolean inData(Element item) {
        return item.children("data").stream()
                .flatMap(data -> HOLDERS.stream().flatMap(name -> data.descendants(name).stream()))
                .anyMatch(holder -> ATTRIBUTES.stream().map(holder::get).anyMatch(LongNumbers::inText));
    }

    private static boolean inText(String text) {
        StringTokenizer numbers = new StringTokenizer(text, " ,");
        while (numbers.hasMoreTokens()) {
            String number = numbers.nextToken();
            double value = Values.parse(number);
            if (Double.isFinite(value) && !new Digits.Exact(BigDecimal.valueOf(value)).isSpelledBy(number)) {
                return true;
            }
        }
        return false;
    }
}
