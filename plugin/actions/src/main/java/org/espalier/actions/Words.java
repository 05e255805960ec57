package org.espalier.actions;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the user's words leniently, and quotes them in messages of one line. */
public final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Cc}\\p{Z}]+");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");
    private static final Pattern LINE_TAG = Pattern.compile("(?i)<(br|/p|/div|/li|/tr|/h\\d)\\b[^<>]*>");
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");
    private static final Comparator<Map.Entry<String, String>> FILLED_FIRST =
            Comparator.<Map.Entry<String, String>, Boolean>comparing(
                            entry -> entry.getValue().isBlank())
                    .thenComparing(Map.Entry.comparingByKey());
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 5;

    private Words() {}

    /** Returns the text with each run of spaces and line breaks as one space, and none at its ends. */
    public static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    /** Returns the text on one line, and with each accent spelt one way: macOS writes it as a character of its own. */
    static String comparable(String text) {
        String line = oneLine(text);
        return line.chars().allMatch(c -> c < 0x80) ? line : Normalizer.normalize(line, Normalizer.Form.NFC);
    }

    /** Returns "1 node" or "2 nodes". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns the text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        String line = oneLine(text);
        boolean fits = line.codePointCount(0, line.length()) <= LONGEST_QUOTE;
        return "'" + (fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + "'";
    }

    /** Quotes the first few texts, and counts the rest. */
    static String list(Collection<String> texts) {
        String first = texts.stream().limit(MOST_LISTED).map(Words::quote).collect(Collectors.joining(", "));
        return texts.size() > MOST_LISTED ? first + " and " + (texts.size() - MOST_LISTED) + " more" : first;
    }

    /** Returns the name by which a user knows a node: its label, or else its id. */
    public static String name(Details node) {
        return node.label().isBlank() ? node.id() : node.label();
    }

    static Optional<Boolean> truth(String text) {
        return switch (oneLine(text).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1", "1.0" -> Optional.of(true);
            case "false", "no", "0", "0.0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    static Optional<BigDecimal> number(String text) {
        String bare = text.strip();
        return NUMBER.matcher(bare).matches() ? Optional.of(new BigDecimal(bare)) : Optional.empty();
    }

    /** Returns the value of a property. Its name may be in any letter case, but the exact spelling comes first unless it is blank. */
    static Optional<String> property(Details details, String key) {
        String exact = details.properties().get(key);
        if (exact != null && !exact.isBlank()) {
            return Optional.of(exact);
        }
        return details.properties().entrySet().stream()
                .filter(entry -> entry.getKey().strip().equalsIgnoreCase(key))
                .min(FILLED_FIRST)
                .map(Map.Entry::getValue);
    }

    /** Splits a label into lines. yEd shows one that starts with an html tag as HTML, and we show its words. */
    public static List<String> lines(String label) {
        String text = label.strip();
        if (text.regionMatches(true, 0, "<html>", 0, "<html>".length())) {
            text = TAG.matcher(LINE_TAG.matcher(oneLine(text)).replaceAll("\n"))
                    .replaceAll("")
                    .replace("&nbsp;", " ")
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&quot;", "\"")
                    .replace("&amp;", "&");
        }
        return text.lines().map(Words::oneLine).filter(line -> !line.isEmpty()).toList();
    }
}
