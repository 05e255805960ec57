package org.espalier.actions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
        List<String> lines = read(file).lines().toList();
        List<Selection> parts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                parts.add(list(lines.get(i)));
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
        String name = Words.oneLine(text);
        List<Integer> nodes = nodeIds.getOrDefault(name, nodeLabels.getOrDefault(name, List.of()));
        if (!nodes.isEmpty()) {
            return new Selection(nodes, List.of());
        }
        List<Integer> edges = edgeIds.getOrDefault(name, edgeLabels.getOrDefault(name, List.of()));
        int sign = name.indexOf('=');
        if (!edges.isEmpty() || sign <= 0) {
            return new Selection(List.of(), edges);
        }
        String key = name.substring(0, sign).strip();
        String value = name.substring(sign + 1).strip();
        return where(details -> has(details, key, value));
    }

    private static boolean has(Details details, String key, String value) {
        boolean builtIn =
                switch (key.toLowerCase(Locale.ROOT)) {
                    case "id" -> value.equals(details.id());
                    case "label" -> value.equals(Words.oneLine(details.label()));
                    case "color", "colour" ->
                        value.equalsIgnoreCase(details.look().color());
                    default -> false;
                };
        return builtIn
                || Words.property(details, key).filter(own -> same(own, value)).isPresent();
    }

    private static boolean same(String own, String wanted) {
        if (Words.oneLine(own).equals(wanted)) {
            return true;
        }
        Optional<Boolean> truth = Words.truth(wanted);
        if (truth.isPresent() && truth.equals(Words.truth(own))) {
            return true;
        }
        return Words.number(wanted)
                .flatMap(number -> Words.number(own).filter(other -> other.compareTo(number) == 0))
                .isPresent();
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
                || !where(details -> Words.property(details, key).isPresent()).isEmpty();
        return "no node or edge has " + (known ? Words.quote(piece) : "a property named " + Words.quote(key));
    }

    private Selection where(Predicate<Details> test) {
        return new Selection(passing(snapshot.nodes(), test), passing(snapshot.edges(), test));
    }

    private static List<Integer> passing(List<Details> all, Predicate<Details> test) {
        return IntStream.range(0, all.size())
                .filter(i -> test.test(all.get(i)))
                .boxed()
                .toList();
    }

    /** Lists the items under each text, leaving out those whose text is blank. */
    static Map<String, List<Integer>> index(List<Details> all, Function<Details, String> text) {
        Map<String, List<Integer>> index = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            String name = Words.oneLine(text.apply(all.get(i)));
            if (!name.isEmpty()) {
                index.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(i);
            }
        }
        return index;
    }

    private static String read(String file) throws BadInputException {
        try {
            return decode(Files.readAllBytes(Path.of(file)));
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot read the list: " + FileFaults.cause(e), e);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quote(file) + " is no file name: " + e.getReason(), e);
        }
    }

    /** Reads text as editors save it: UTF-16 with a byte-order mark, UTF-8 with or without, or else Windows-1252. */
    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFFFE || mark == 0xFEFF) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
