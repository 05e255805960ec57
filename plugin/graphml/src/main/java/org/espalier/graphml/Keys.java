package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The key declarations of a file, and through them the data of its elements. */
final class Keys {
    /**
     * One declaration.
     *
     * @param role what yEd keeps under it: the {@code yfiles.type}, or the last word of yEd Live's URI; else ""
     */
    record Key(
            String id,
            String domain,
            String name,
            String type,
            String role,
            @Nullable Element fallback,
            Element element) {
        boolean covers(String elementName) {
            return domain.isEmpty() || domain.equals("all") || domain.equals(elementName);
        }
    }

    private final List<Key> all = new ArrayList<>();
    private final Map<String, List<Key>> byId = new HashMap<>();
    private final Map<String, Key> byRole = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();

    Keys(Element root) {
        for (Element element : root.children("key")) {
            String id = element.get("id");
            String uri = element.get(":attr.uri");
            String role = uri.startsWith("http://www.yworks.com/")
                    ? uri.substring(uri.lastIndexOf('/') + 1)
                    : element.get("yfiles.type");
            String name = element.has("attr.name") ? element.get("attr.name") : role.isEmpty() ? id : "";
            Key key = new Key(
                    id, element.get("for"), name, element.get("attr.type"), role, element.child("default"), element);
            all.add(key);
            byId.putIfAbsent(id, new ArrayList<>());
            byId.get(id).add(key);
            byRole.putIfAbsent(role, key);
        }
        for (String domain : List.of("graph", "node", "edge")) {
            Map<String, String> values = new LinkedHashMap<>();
            for (Key key : all) {
                Element fallback = key.fallback();
                if (key.covers(domain) && !key.name().isEmpty() && fallback != null && fallback.firstChild() == null) {
                    values.putIfAbsent(key.name(), fallback.text().strip());
                }
            }
            defaults.put(domain, values);
        }
    }

    List<Key> all() {
        return all;
    }

    boolean hasId(String id) {
        return byId.containsKey(id);
    }

    @Nullable
    Key withRole(String role) {
        return byRole.get(role);
    }

    /** Returns the data element that has this role. Of several, one with markup in it wins. */
    @Nullable
    Element data(Element owner, String role) {
        Element found = null;
        if (byRole.containsKey(role)) {
            for (Element data : owner.children("data")) {
                Key key = keyOf(data.get("key"), owner);
                if (key != null && key.role().equals(role) && (found == null || found.firstChild() == null)) {
                    found = data;
                }
            }
        }
        return found;
    }

    /** Returns the first element inside the data that has this role. */
    @Nullable
    Element value(Element owner, String role) {
        Element data = data(owner, role);
        return data == null ? null : data.firstChild();
    }

    /** Returns the data that is text, by name and in the file's order, then the defaults of the other keys. */
    Map<String, String> properties(Element owner) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Element data : owner.children("data")) {
            if (data.firstChild() == null) {
                String id = data.get("key");
                Key key = keyOf(id, owner);
                String name = key == null ? id : key.name();
                if (!name.isEmpty() && values.getOrDefault(name, "").isEmpty()) {
                    values.put(name, data.text().strip());
                }
            }
        }
        for (Map.Entry<String, String> fallback :
                defaults.getOrDefault(owner.name(), Map.of()).entrySet()) {
            values.putIfAbsent(fallback.getKey(), fallback.getValue());
        }
        return values;
    }

    /** Some producers use one id for nodes and for edges, and Cytoscape declares edge keys for nodes. */
    @Nullable
    Key keyOf(String id, Element owner) {
        List<Key> keys = byId.get(id);
        if (keys == null) {
            return null;
        }
        for (Key key : keys) {
            if (key.covers(owner.name())) {
                return key;
            }
        }
        return keys.get(0);
    }
}
