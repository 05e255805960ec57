package org.espalier.graphml;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Edits to the text of an {@link XmlTree}. All that no edit covers is copied as it stands. Edits must not overlap. */
final class Splices {
    private record Splice(int from, int to, String text) implements Comparable<Splice> {
        @Override
        public int compareTo(Splice other) {
            return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
        }
    }

    private static final int MAX_INDENT = 80;

    private final XmlTree tree;
    private final String text;
    private final List<Splice> splices = new ArrayList<>();
    /** New content of self-closing elements, which have to be opened once only. */
    private final Map<Integer, String> fillings = new LinkedHashMap<>();

    private final Map<Integer, String> newNames = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();

    Splices(XmlTree tree) {
        this.tree = tree;
        text = tree.source().text();
    }

    void set(Element element, String attribute, String value) {
        Element.Attribute old = element.locate(attribute);
        if (old == null) {
            int at = XmlText.spaceBefore(text, element.contentStart() - (element.isSelfClosing() ? 2 : 1));
            splices.add(new Splice(at, at, " " + attribute + "=\"" + XmlText.escape(value) + "\""));
        } else if (!element.get(attribute).equals(value)) {
            splices.add(new Splice(old.valueStart(), old.valueEnd(), XmlText.escape(value)));
        }
    }

    void set(Element element, String attribute, double value) {
        set(element, attribute, new Digits.Rounded(value));
    }

    /** Sets a number, and keeps the file's spelling if it has that value already. */
    void set(Element element, String attribute, Digits number) {
        if (!number.isSpelledBy(element.get(attribute))) {
            set(element, attribute, number.text());
        }
    }

    void unset(Element element, String attribute) {
        Element.Attribute old = element.locate(attribute);
        if (old != null) {
            splices.add(new Splice(XmlText.spaceBefore(text, old.start()), old.valueEnd() + 1, ""));
        }
    }

    void rename(Element element, String localName) {
        String name = element.prefix() + localName;
        splices.add(new Splice(element.start() + 1, element.nameEnd(), name));
        if (element.isSelfClosing()) {
            newNames.put(element.index(), name);
        } else {
            splices.add(new Splice(element.contentEnd(), element.end(), "</" + name + ">"));
        }
    }

    void replace(Element element, String markup) {
        splices.add(new Splice(element.start(), element.end(), markup));
    }

    void remove(Element element) {
        removeExcept(element, List.of());
    }

    /** Removes an element, and leaves these descendants of it, given in the file's order, in its place. */
    void removeExcept(Element element, List<Element> spared) {
        int from = XmlText.spaceBefore(text, element.start());
        for (Element inner : spared) {
            splices.add(new Splice(from, XmlText.spaceBefore(text, inner.start()), ""));
            from = inner.end();
        }
        splices.add(new Splice(from, element.end(), ""));
    }

    /** Replaces an element's own text, and keeps its children. */
    void setText(Element element, String value) {
        if (element.isSelfClosing()) {
            append(element, XmlText.escape(value));
            return;
        }
        int from = element.contentStart();
        String markup = XmlText.escape(value);
        for (Element child : element.children()) {
            splices.add(new Splice(from, child.start(), markup));
            from = child.end();
            markup = "";
        }
        splices.add(new Splice(from, element.contentEnd(), markup));
    }

    void insertBefore(Element sibling, String markup) {
        int at = XmlText.spaceBefore(text, sibling.start());
        splices.add(new Splice(at, at, indentOf(sibling) + markup));
    }

    void prepend(Element parent, String markup) {
        Element first = parent.firstChild();
        if (first == null) {
            append(parent, markup);
        } else {
            insertBefore(first, markup);
        }
    }

    void append(Element parent, String markup) {
        if (parent.isSelfClosing()) {
            fillings.put(parent.index(), fillings.getOrDefault(parent.index(), "") + markup);
        } else {
            Element first = parent.firstChild();
            int at = XmlText.spaceBefore(text, parent.contentEnd());
            splices.add(new Splice(at, at, first == null ? markup : indentOf(first) + markup));
        }
    }

    /** Returns a prefix, with its colon, for this namespace; declares it on the root if the file has none. */
    String prefixFor(String namespace, String wanted) {
        String prefix = prefixes.get(namespace);
        if (prefix == null) {
            prefix = tree.prefixOf(namespace);
            if (prefix == null) {
                prefix = wanted;
                for (int n = 2; tree.usesPrefix(prefix); n++) {
                    prefix = wanted + n;
                }
                set(tree.root(), "xmlns:" + prefix, namespace);
            }
            prefix += ":";
            prefixes.put(namespace, prefix);
        }
        return prefix;
    }

    private String indentOf(Element element) {
        int from = XmlText.spaceBefore(text, element.start());
        return element.start() - from > MAX_INDENT ? "" : text.substring(from, element.start());
    }

    boolean isEmpty() {
        return splices.isEmpty() && fillings.isEmpty();
    }

    /** Returns the edited file in its own encoding. */
    byte[] apply(boolean compress) {
        List<Splice> all = new ArrayList<>(splices);
        for (Map.Entry<Integer, String> filling : fillings.entrySet()) {
            Element element = new Element(tree, filling.getKey());
            String name = newNames.getOrDefault(element.index(), element.qualifiedName());
            all.add(new Splice(element.end() - 2, element.end(), ">" + filling.getValue() + "</" + name + ">"));
        }
        if (all.isEmpty()) {
            return tree.source().bytes(compress);
        }
        all.sort(null);
        byte[] plain = encode(all);
        return compress ? Source.pack(plain) : plain;
    }

    private byte[] encode(List<Splice> sorted) {
        int length = text.length();
        for (Splice splice : sorted) {
            length += splice.text().length() - (splice.to() - splice.from());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(length + length / 64);
        CharsetEncoder legacy = tree.source().charset().name().startsWith("UTF-")
                ? null
                : tree.source().charset().newEncoder();
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(bytes, tree.source().charset()))) {
            int at = 0;
            for (Splice splice : sorted) {
                if (splice.from() < at) {
                    throw new IllegalStateException(
                            "two edits overlap at " + tree.source().place(at));
                }
                out.write(text, at, splice.from() - at);
                out.write(legacy == null ? splice.text() : withinCodePage(splice.text(), legacy));
                at = splice.to();
            }
            out.write(text, at, text.length() - at);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String withinCodePage(String markup, CharsetEncoder codePage) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < markup.length(); at = markup.offsetByCodePoints(at, 1)) {
            int c = markup.codePointAt(at);
            if (c < 0x80 || codePage.canEncode(Character.toString(c))) {
                out.appendCodePoint(c);
            } else {
                out.append("&#").append(c).append(';');
            }
        }
        return out.toString();
    }
}
