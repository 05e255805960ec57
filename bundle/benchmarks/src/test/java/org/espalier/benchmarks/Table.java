package org.espalier.benchmarks;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a Markdown table, row by row. */
final class Table {
    private Table() {}

    static void head(String... titles) {
        row((Object[]) titles);
        System.out.println("|" + "---|".repeat(titles.length));
    }

    static void row(Object... values) {
        System.out.println(Stream.of(values).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String cell(Object value) {
        String format = value instanceof Double ? "%,.2f" : value instanceof Number ? "%,d" : "%s";
        return String.format(Locale.ROOT, format, value);
    }
}
