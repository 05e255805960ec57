package org.espalier.graphml;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the images and shared styles that copied markup refers to into the target file, under ids that are free. */
final class Resources {
    private static final Pattern REFERENCE = Pattern.compile("(\\{[^{}\\s]*GraphMLReference\\s+)([^{}\\s]+)\\s*\\}");
    private static final List<String> REFERRING = List.of("refid", "iconData", "ResourceKey");

    private final Structure source;
    private final Structure target;
    private final boolean live;
    private final Map<String, Element> offered = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> newIds = new HashMap<>();
    private final Queue<Element> wanted = new ArrayDeque<>();

    Resources(Structure source, Structure target, boolean live) {
        this.source = source;
        this.target = target;
        this.live = live;
        heldBy(source).forEach(resource -> offered.put(idOf(resource), resource));
        heldBy(target).forEach(resource -> taken.add(idOf(resource)));
    }

    /** Points the references among these attributes of an element at the copies. */
    void redirect(Element element, Map<String, String> attributes) {
        if (offered.isEmpty()) {
            return;
        }
        attributes.replaceAll((name, value) -> {
            Matcher reference = REFERENCE.matcher(value);
            if (reference.matches()) {
                return reference.group(1) + newId(reference.group(2)) + "}";
            }
            boolean refers = REFERRING.contains(name) || (name.equals("image") && element.is("NodeIcon"));
            return refers && element.namespace().startsWith("http://www.yworks.com/") ? newId(value) : value;
        });
    }

    /** Writes all that has been referred to, and all that this refers to in turn. */
    void copy(Transcript transcript, KeyMerge keys, Splices splices) {
        Map<Integer, String> copies = new TreeMap<>();
        while (!wanted.isEmpty()) {
            Element resource = wanted.remove();
            copies.put(resource.index(), transcript.of(resource, (element, parent, attributes) -> {
                redirect(element, attributes);
                if (element.equals(resource)) {
                    attributes.replaceAll(
                            (name, value) -> (live ? name.endsWith(":Key") : name.equals("id")) ? newId(value) : value);
                }
                return true;
            }));
        }
        Element theirs = source.keys().value(source.root(), role());
        Keys.Key key = source.keys().withRole(role());
        if (copies.isEmpty() || theirs == null || key == null) {
            return;
        }
        Element holder = target.keys().value(target.root(), role());
        if (holder != null) {
            copies.values().forEach(copy -> splices.append(holder, copy));
            return;
        }
        String name = theirs.qualifiedName();
        String markup = "<" + name + Transcript.spelled(transcript.attributesOf(theirs)) + ">"
                + String.join("", copies.values()) + "</" + name + ">";
        Element empty = target.keys().data(target.root(), role());
        if (empty != null) {
            splices.append(empty, markup);
            return;
        }
        String data = DataEdits.data(target.root(), keys.idFor(key, key.id(), "graphml"), markup);
        if (live) {
            splices.insertBefore(target.graph(), data);
        } else {
            splices.append(target.root(), data);
        }
    }

    private String newId(String id) {
        Element resource = offered.get(id);
        if (resource == null) {
            return id;
        }
        return newIds.computeIfAbsent(id, unused -> {
            wanted.add(resource);
            int number = taken.size() + 1;
            while (!taken.add(Integer.toString(number))) {
                number++;
            }
            return Integer.toString(number);
        });
    }

    private List<Element> heldBy(Structure file) {
        Element holder = file.keys().value(file.root(), role());
        return holder == null ? List.of() : holder.children();
    }

    private String role() {
        return live ? "SharedData" : "resources";
    }

    private String idOf(Element resource) {
        return resource.get(live ? ":Key" : "id");
    }
}
