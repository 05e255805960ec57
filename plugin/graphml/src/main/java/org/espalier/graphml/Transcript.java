package org.espalier.graphml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes elements of one file as markup for another, whatever the two files' prefixes and entities are. */
final class Transcript {
    /** What changes on the way. */
    interface Changes {
        /** Changes an element's attributes, and returns whether to write it at all. The top one is its own parent. */
        boolean edit(Element element, Element parent, Map<String, String> attributes);

        /** Returns markup to put at the start of an element's content. */
        default String preface(Element element) {
            return "";
        }
    }

    private static final class Open {
        final Element element;
        final Iterator<Element> rest;
        int at;

        Open(Element element) {
            this.element = element;
            rest = element.children().iterator();
            at = element.contentStart();
        }
    }

    /** The declarations that the target's root cannot take, as it uses their prefixes otherwise. */
    private final Map<String, String> local = new LinkedHashMap<>();

    /** Declares the source's prefixes in the target that these splices edit. */
    Transcript(XmlTree source, XmlTree target, Splices splices) {
        source.prefixes().forEach((prefix, namespace) -> {
            String attribute = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
            if (!prefix.isEmpty() && !target.usesPrefix(prefix)) {
                splices.set(target.root(), attribute, namespace);
            } else if (!target.meansEverywhere(prefix, namespace)) {
                local.put(attribute, namespace);
            }
        });
    }

    /** Returns an element with its content; "" if the changes leave it out. */
    String of(Element top, Changes changes) {
        StringBuilder out = new StringBuilder();
        Deque<Open> open = new ArrayDeque<>();
        Map<String, String> attributes = attributesOf(top);
        if (changes.edit(top, top, attributes)) {
            start(top, attributes, changes, out, open);
        }
        while (!open.isEmpty()) {
            Open parent = open.element();
            if (!parent.rest.hasNext()) {
                out.append(text(parent, parent.element.contentEnd()));
                out.append("</").append(open.pop().element.qualifiedName()).append('>');
                continue;
            }
            Element child = parent.rest.next();
            String before = text(parent, child.start());
            parent.at = child.end();
            attributes = child.attributes();
            boolean kept = changes.edit(child, parent.element, attributes);
            out.append(kept || !before.isBlank() ? before : "");
            if (kept) {
                start(child, attributes, changes, out, open);
            }
        }
        return out.toString();
    }

    /** Returns an element's attributes, with the declarations that it needs in the target. */
    Map<String, String> attributesOf(Element top) {
        Map<String, String> attributes = top.attributes();
        local.forEach(attributes::putIfAbsent);
        return attributes;
    }

    /** Returns attributes as they stand in a tag, each after a space. */
    static String spelled(Map<String, String> attributes) {
        StringBuilder out = new StringBuilder();
        attributes.forEach((name, value) -> out.append(" " + name + "=\"" + XmlText.escape(value) + "\""));
        return out.toString();
    }

    private static void start(
            Element element, Map<String, String> attributes, Changes changes, StringBuilder out, Deque<Open> open) {
        String preface = changes.preface(element);
        out.append('<').append(element.qualifiedName()).append(spelled(attributes));
        if (element.isSelfClosing() && preface.isEmpty()) {
            out.append("/>");
        } else {
            out.append('>').append(preface);
            open.push(new Open(element));
        }
    }

    private static String text(Open parent, int to) {
        if (parent.element.isSelfClosing()) {
            return "";
        }
        return XmlText.escape(parent.element.tree().decode(parent.at, to, false))
                .replace("&#10;", "\n")
                .replace("&#9;", "\t");
    }
}
