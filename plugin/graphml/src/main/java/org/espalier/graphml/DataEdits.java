package org.espalier.graphml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Adds data to nodes, edges and ports, and declares the keys that a file lacks. */
final class DataEdits {
    static final String GRAPHML = "http://graphml.graphdrawing.org/xmlns";

    private final Structure file;
    private final Splices splices;
    private final Map<String, String> declared = new HashMap<>();
    private final Set<String> newIds = new HashSet<>();

    DataEdits(Structure file, Splices splices) {
        this.file = file;
        this.splices = splices;
    }

    /** Returns the id of the key with this role; if there is none, declares one with these attributes. */
    String key(String role, String attributes) {
        Keys.Key key = file.keys().withRole(role);
        if (key != null) {
            return key.id();
        }
        return declared.computeIfAbsent(role, unused -> declareKey(role, attributes));
    }

    /** Declares a key with these attributes, and returns its id: the wanted one, with a number if that is taken. */
    String declareKey(String wantedId, String attributes) {
        String id = wantedId;
        for (int n = 2; file.keys().hasId(id) || newIds.contains(id); n++) {
            id = wantedId + n;
        }
        declare(attributes + " id=\"" + XmlText.escape(id) + "\"");
        newIds.add(id);
        return id;
    }

    private void declare(String attributes) {
        Element root = file.root();
        if (newIds.isEmpty() && root.namespace().isEmpty()) {
            splices.set(root, "xmlns", GRAPHML);
        }
        for (Element child : root.children()) {
            if (child.is("data") || child.is("graph")) {
                splices.insertBefore(child, "<" + root.prefix() + "key " + attributes + "/>");
                return;
            }
        }
    }

    /** Makes this markup the value of the owner's data with this role, in place of any that it has. */
    void put(Element owner, String role, String keyAttributes, String markup) {
        Element data = file.keys().data(owner, role);
        Element old = data == null ? null : data.firstChild();
        if (old != null) {
            splices.replace(old, markup);
        } else if (data != null) {
            splices.append(data, markup);
        } else {
            add(owner, data(owner, key(role, keyAttributes), markup));
        }
    }

    /** Adds a child where the schema wants it: before a nested graph. */
    void add(Element owner, String markup) {
        Element graph = owner.child("graph");
        if (graph == null) {
            splices.append(owner, markup);
        } else {
            splices.insertBefore(graph, markup);
        }
    }

    static String data(Element owner, String keyId, String markup) {
        String name = owner.prefix() + "data";
        return "<" + name + " key=\"" + XmlText.escape(keyId) + "\">" + markup + "</" + name + ">";
    }
}
