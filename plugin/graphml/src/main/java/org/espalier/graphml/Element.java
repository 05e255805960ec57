package org.espalier.graphml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A handle on one element of an {@link XmlTree}. Elements are looked up by local name, whatever their prefix. */
record Element(XmlTree tree, int index) {
    /** Where an attribute stands: its name from {@code start}, and its value between the quotes. */
    record Attribute(int start, int nameEnd, int valueStart, int valueEnd) {}

    String name() {
        return tree.name(index).local();
    }

    boolean is(String localName) {
        return name().equals(localName);
    }

    String namespace() {
        return tree.name(index).namespace();
    }

    String qualifiedName() {
        return tree.name(index).qualified();
    }

    /** Returns its prefix with the colon, or "". */
    String prefix() {
        return qualifiedName().substring(0, qualifiedName().indexOf(':') + 1);
    }

    int start() {
        return tree.start(index);
    }

    int nameEnd() {
        return start() + 1 + qualifiedName().length();
    }

    int contentStart() {
        return tree.contentStart(index);
    }

    int contentEnd() {
        return tree.contentEnd(index);
    }

    int end() {
        return isSelfClosing() ? contentStart() : XmlText.tagEnd(file(), contentEnd());
    }

    boolean isSelfClosing() {
        return file().charAt(contentStart() - 2) == '/';
    }

    @Nullable
    Element firstChild() {
        return tree.successor(index) > index + 1 ? new Element(tree, index + 1) : null;
    }

    List<Element> children() {
        List<Element> children = new ArrayList<>();
        for (int i = index + 1; i < tree.successor(index); i = tree.successor(i)) {
            children.add(new Element(tree, i));
        }
        return children;
    }

    List<Element> children(String localName) {
        List<Element> children = new ArrayList<>();
        for (int i = index + 1; i < tree.successor(index); i = tree.successor(i)) {
            if (tree.name(i).local().equals(localName)) {
                children.add(new Element(tree, i));
            }
        }
        return children;
    }

    @Nullable
    Element child(String localName) {
        for (int i = index + 1; i < tree.successor(index); i = tree.successor(i)) {
            if (tree.name(i).local().equals(localName)) {
                return new Element(tree, i);
            }
        }
        return null;
    }

    /** Returns the elements of this name at any depth inside it. */
    List<Element> descendants(String localName) {
        List<Element> found = new ArrayList<>();
        for (int i = index + 1; i < tree.successor(index); i++) {
            if (tree.name(i).local().equals(localName)) {
                found.add(new Element(tree, i));
            }
        }
        return found;
    }

    /** Returns its own text, without that of its children. */
    String text() {
        String text = "";
        int from = contentStart();
        if (firstChild() != null) {
            StringBuilder pieces = new StringBuilder();
            for (Element child : children()) {
                pieces.append(tree.decode(from, child.start(), false));
                from = child.end();
            }
            text = pieces.toString();
        }
        String last = tree.decode(from, contentEnd(), false);
        return text.isEmpty() ? last : text + last;
    }

    /** Returns its content as it is written. */
    String markup() {
        return file().substring(contentStart(), contentEnd());
    }

    /** Finds an attribute. A name that starts with a colon matches under any prefix. */
    @Nullable
    Attribute locate(String name) {
        String file = file();
        int at = XmlText.skipSpace(file, nameEnd());
        while (file.charAt(at) != '>' && file.charAt(at) != '/') {
            int equals = file.indexOf('=', at);
            int nameEnd = XmlText.spaceBefore(file, equals);
            int quote = XmlText.skipSpace(file, equals + 1);
            int valueEnd = file.indexOf(file.charAt(quote), quote + 1);
            int match = nameEnd - name.length();
            if ((name.charAt(0) == ':' ? match > at : match == at) && file.startsWith(name, match)) {
                return new Attribute(at, nameEnd, quote + 1, valueEnd);
            }
            at = XmlText.skipSpace(file, valueEnd + 1);
        }
        return null;
    }

    /** Returns all its attributes, namespace declarations too, in their order and in a map that may be changed. */
    Map<String, String> attributes() {
        String file = file();
        Map<String, String> attributes = new LinkedHashMap<>();
        int at = XmlText.skipSpace(file, nameEnd());
        while (file.charAt(at) != '>' && file.charAt(at) != '/') {
            int equals = file.indexOf('=', at);
            int quote = XmlText.skipSpace(file, equals + 1);
            int valueEnd = file.indexOf(file.charAt(quote), quote + 1);
            attributes.put(
                    file.substring(at, XmlText.spaceBefore(file, equals)), tree.decode(quote + 1, valueEnd, true));
            at = XmlText.skipSpace(file, valueEnd + 1);
        }
        return attributes;
    }

    boolean has(String attribute) {
        return locate(attribute) != null;
    }

    /** Returns an attribute's value, or "" if there is none. */
    String get(String attribute) {
        Attribute found = locate(attribute);
        return found == null ? "" : tree.decode(found.valueStart(), found.valueEnd(), true);
    }

    /** Returns an attribute that geometry depends on, so that anything but a number is refused. */
    double number(String attribute, double absent) {
        String value = get(attribute);
        return value.isEmpty() && !has(attribute) ? absent : Values.coordinate(value, attribute, this);
    }

    /** Returns an attribute that is only cosmetic, so that anything but a number counts as absent. */
    double numberOr(String attribute, double fallback) {
        double value = Values.parse(get(attribute));
        return Math.abs(value) <= Values.MAX_COORDINATE ? value : fallback;
    }

    String place() {
        return tree.source().place(start());
    }

    Refusal refusal(String cause) {
        return new Refusal(place(), cause);
    }

    private String file() {
        return tree.source().text();
    }
}
