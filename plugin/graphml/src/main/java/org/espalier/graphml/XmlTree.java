package org.espalier.graphml;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An index of where each element stands in the text, in document order: twenty bytes an element. Attributes and
 * content are read from the text on demand. Only {@link XmlParser} changes it.
 */
final class XmlTree {
    /** The name of an element. */
    record Name(String namespace, String local, String qualified) {}

    private final Source source;
    private final Map<String, Name> knownNames = new HashMap<>();
    private final Map<String, String> entities = new HashMap<>();
    private final Map<String, String> rootPrefixes = new LinkedHashMap<>();
    /** Each prefix with its namespace, or with "" if it has several in the file. */
    private final Map<String, String> allPrefixes = new HashMap<>();

    private Name[] names = new Name[256];
    private int[] starts = new int[256];
    private int[] contentStarts = new int[256];
    private int[] contentEnds = new int[256];
    private int[] successors = new int[256];
    private int size;
    private boolean attributeDefaults;

    XmlTree(Source source) {
        this.source = source;
    }

    int open(String namespace, String local, String qualified, int start, int contentStart) {
        if (size == starts.length) {
            int capacity = size + size / 2;
            names = Arrays.copyOf(names, capacity);
            starts = Arrays.copyOf(starts, capacity);
            contentStarts = Arrays.copyOf(contentStarts, capacity);
            contentEnds = Arrays.copyOf(contentEnds, capacity);
            successors = Arrays.copyOf(successors, capacity);
        }
        Name name = knownNames.get(qualified);
        if (name == null || !name.namespace().equals(namespace)) {
            name = new Name(namespace, local, qualified);
            knownNames.put(qualified, name);
        }
        names[size] = name;
        starts[size] = start;
        contentStarts[size] = contentStart;
        return size++;
    }

    void close(int element, int contentEnd) {
        contentEnds[element] = contentEnd;
        successors[element] = size;
    }

    /** Returns how many entities there are now. */
    int declareEntity(String name, String value) {
        entities.putIfAbsent(name, value);
        return entities.size();
    }

    void noteAttributeDefault() {
        attributeDefaults = true;
    }

    /** Returns whether the DOCTYPE gives some attribute a default, which {@link Element} does not see. */
    boolean hasAttributeDefaults() {
        return attributeDefaults;
    }

    void declarePrefix(String prefix, String namespace, boolean atRoot) {
        if (atRoot) {
            rootPrefixes.put(prefix, namespace);
        }
        allPrefixes.put(prefix, allPrefixes.getOrDefault(prefix, namespace).equals(namespace) ? namespace : "");
    }

    /** Returns a prefix that means this namespace everywhere in the file, if there is one. */
    @Nullable
    String prefixOf(String namespace) {
        for (String prefix : rootPrefixes.keySet()) {
            if (!prefix.isEmpty() && namespace.equals(allPrefixes.get(prefix))) {
                return prefix;
            }
        }
        return null;
    }

    /** Returns each prefix that the root declares or that has one meaning, with its namespace; "" is the default. */
    Map<String, String> prefixes() {
        Map<String, String> prefixes = new TreeMap<>(allPrefixes);
        prefixes.values().removeIf(String::isEmpty);
        prefixes.remove("");
        prefixes.putAll(rootPrefixes);
        return prefixes;
    }

    boolean meansEverywhere(String prefix, String namespace) {
        return namespace.equals(rootPrefixes.get(prefix)) && namespace.equals(allPrefixes.get(prefix));
    }

    boolean usesPrefix(String prefix) {
        return allPrefixes.containsKey(prefix);
    }

    /** Returns the root's namespace that starts like this, or else the fallback. */
    String namespaceLike(String start, String fallback) {
        for (String namespace : rootPrefixes.values()) {
            if (namespace.startsWith(start)) {
                return namespace;
            }
        }
        return fallback;
    }

    Source source() {
        return source;
    }

    Element root() {
        return new Element(this, 0);
    }

    Name name(int element) {
        return names[element];
    }

    int start(int element) {
        return starts[element];
    }

    int contentStart(int element) {
        return contentStarts[element];
    }

    int contentEnd(int element) {
        return contentEnds[element];
    }

    /** Returns the first element after this one and all that it holds. */
    int successor(int element) {
        return successors[element];
    }

    String decode(int from, int to, boolean attribute) {
        String raw = source.text().substring(from, to);
        return XmlText.isLiteral(raw) ? raw : XmlText.decode(raw, entities, attribute);
    }
}
