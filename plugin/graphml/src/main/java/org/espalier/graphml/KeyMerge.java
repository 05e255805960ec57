package org.espalier.graphml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.espalier.actions.Layers;
import org.jspecify.annotations.Nullable;

/** Finds the key of one file under which another file's data belongs, and declares those that it lacks. */
final class KeyMerge {
    /** Takes the values of a property {@code layer} that the files have, since the output needs that name. */
    static final String FORMER_LAYER = "originalLayer";

    private final Keys target;
    private final DataEdits data;
    private final Transcript transcript;
    private final Map<String, String> declared = new HashMap<>();

    KeyMerge(Keys target, Splices splices, DataEdits data, Transcript transcript) {
        this.target = target;
        this.data = data;
        this.transcript = transcript;
        for (Keys.Key key : target.all()) {
            if (!nameOf(key).equals(key.name())) {
                splices.set(key.element(), "attr.name", FORMER_LAYER);
            }
        }
    }

    /** Returns the id for the other file's data with this key id, on this kind of element. */
    String idFor(Keys.@Nullable Key key, String id, String kind) {
        Keys.Key twin = key == null ? null : twinOf(key, kind);
        if (twin != null) {
            return twin.id();
        }
        Map<String, String> attributes = key == null ? new LinkedHashMap<>() : transcript.attributesOf(key.element());
        attributes.remove("id");
        String name = key == null ? id : nameOf(key);
        if (!name.isEmpty()) {
            attributes.put("attr.name", name);
        }
        if (key == null || !key.covers(kind)) {
            attributes.put("for", kind);
        }
        return declared.computeIfAbsent(Transcript.spelled(attributes).strip(), markup -> data.declareKey(id, markup));
    }

    /** Returns the target's own key for the same thing, if it has one. */
    Keys.@Nullable Key twinOf(Keys.Key key, String kind) {
        for (Keys.Key own : target.all()) {
            boolean alike = !key.role().isEmpty()
                    || (nameOf(own).equals(nameOf(key)) && typeOf(own).equals(typeOf(key)));
            if (alike && own.role().equals(key.role()) && own.covers(kind)) {
                return own;
            }
        }
        return null;
    }

    private static String nameOf(Keys.Key key) {
        boolean marks =
                key.name().strip().equalsIgnoreCase(Layers.PROPERTY) && (key.covers("node") || key.covers("edge"));
        return marks ? FORMER_LAYER : key.name();
    }

    private static String typeOf(Keys.Key key) {
        return key.type().isEmpty() ? "string" : key.type();
    }
}
