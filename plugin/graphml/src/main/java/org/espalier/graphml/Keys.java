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

    /** Each node and edge holds its defaults, so many of them would take memory out of all step with the file. */
    private static final long DEFAULTS_ALWAYS_ALLOWED = 10_000_000;
    /** A default counts once more for each this many characters. */
    private static final int DEFAULT_LENGTH = 100;

    private static final List<String> DOMAINS = List.of("graph", "node", "edge", "port", "graphml");

    private final List<Key> all = new ArrayList<>();
    private final Map<String, List<Key>> byId = new HashMap<>();
    private final Map<String, Key> byRole = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();

    Keys(Element root, Warnings warnings) {
        for (Element element : root.children("key")) {
            String id = element.get("id");
            String uri = element.get(":attr.uri");
            String role = uri.startsWith("http://www.yworks.com/")
                    ? uri.substring(uri.lastIndexOf('/') + 1)
                    : element.get("yfiles.type");
            String name = element.has("attr.name") ? element.get("attr.name").strip() : role.isEmpty() ? id : "";
            String domain = Values.lowerCase(element.get("for").strip());
            Key key = new Key(id, domain, name, element.get("attr.type"), role, element.child("default"), element);
            all.add(key);
            register(key, warnings);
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

    /** Keeps, of the keys with one id, only those that {@link #keyOf} can give: the first for each kind of owner. */
    private void register(Key key, Warnings warnings) {
        byId.putIfAbsent(key.id(), new ArrayList<>());
        List<Key> namesakes = byId.get(key.id());
        boolean needed = namesakes.isEmpty();
        boolean hidden = false;
        for (String domain : DOMAINS) {
            Key earlier = covering(namesakes, domain);
            if (key.covers(domain)) {
                needed |= earlier == null;
                hidden |= earlier != null
                        && !(earlier.name().equals(key.name()) && earlier.role().equals(key.role()));
            }
        }
        if (needed) {
            namesakes.add(key);
        }
        if (hidden) {
            warnings.add(key.element(), "a key has the id of an earlier one, which gets its data");
        }
    }

    private static @Nullable Key covering(List<Key> keys, String domain) {
        for (Key key : keys) {
            if (key.covers(domain)) {
                return key;
            }
        }
        return null;
    }

    /** Refuses a file whose defaults, given to this many nodes and edges, would be far larger than itself. */
    void requireFewDefaults(int nodes, int edges, Element root) {
        long limit = Math.max(DEFAULTS_ALWAYS_ALLOWED, root.contentEnd());
        if (nodes * weightOfDefaults("node") + edges * weightOfDefaults("edge") > limit) {
            throw root.refusal("the keys' defaults give the nodes and edges more values than the limit of " + limit);
        }
    }

    private long weightOfDefaults(String domain) {
        long weight = 0;
        for (String value : defaults.getOrDefault(domain, Map.of()).values()) {
            weight += 1 + value.length() / DEFAULT_LENGTH;
        }
        return weight;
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
        return properties(owner, new Warnings());
    }

    /** As {@link #properties(Element)}, and warns of data that is passed over. */
    Map<String, String> properties(Element owner, Warnings warnings) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Element data : owner.children("data")) {
            if (data.firstChild() == null) {
                String id = data.get("key");
                Key key = keyOf(id, owner);
                String name = key == null ? id : key.name();
                String value = name.isEmpty() ? "" : data.text().strip();
                String earlier = values.getOrDefault(name, "");
                if (!name.isEmpty() && earlier.isEmpty()) {
                    values.put(name, value);
                } else if (!value.isEmpty() && !value.equals(earlier)) {
                    warnings.add(data, "a property has a second value; the first is used");
                }
            } else if (!hasId(data.get("key"))) {
                warnings.add(data, "markup under a key that is not declared is kept, but not read");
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
        Key own = covering(keys, owner.name());
        return own == null ? keys.get(0) : own;
    }
}
