package org.espalier.graphml;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies of yEd Live's styles in another colour. A style may be shared, so it is never changed in place. */
final class LivePaint {
    private static final String STYLES = "http://www.yworks.com/xml/yfiles-for-html/";

    private final LiveDialect dialect;
    private final XmlTree tree;
    private final Splices splices;

    LivePaint(LiveDialect dialect, XmlTree tree, Splices splices) {
        this.dialect = dialect;
        this.tree = tree;
        this.splices = splices;
    }

    /** Returns a node's style with this fill; null if it is of a kind that has no plain fill. */
    @Nullable
    String node(@Nullable Element style, String color) {
        if (style == null || isVoid(style)) {
            return "<" + prefix() + "ShapeNodeStyle fill=\"" + opaque(color) + "\"/>";
        }
        return style.is("ShapeNodeStyle") ? copy(style, "fill", Map.of("fill", opaque(color)), "") : null;
    }

    /** Returns an edge's style with a line of this colour, as thick and as dashed as before; null if it has no line. */
    @Nullable
    String edge(@Nullable Element style, String color) {
        if (style == null || isVoid(style)) {
            return "<" + prefix() + "PolylineEdgeStyle stroke=\"" + opaque(color) + "\"/>";
        }
        if (!style.name().endsWith("EdgeStyle")) {
            return null;
        }
        Element stroke = dialect.object(style, "stroke");
        if (stroke == null || !stroke.is("Stroke")) {
            return copy(style, "stroke", Map.of("stroke", opaque(color)), "");
        }
        String holder = style.qualifiedName() + ".stroke";
        String line = copy(stroke, "fill", Map.of("fill", opaque(color)), "");
        return copy(style, "stroke", Map.of(), "<" + holder + ">" + line + "</" + holder + ">");
    }

    private static boolean isVoid(Element style) {
        return style.is("Static") || style.is("Null");
    }

    /** Returns an object without one property, and with these attributes and this content in its place. */
    private static String copy(Element object, String property, Map<String, String> added, String content) {
        Map<String, String> attributes = new LinkedHashMap<>(object.attributes());
        attributes.keySet().removeIf(name -> name.equals(property) || name.endsWith(":Key"));
        attributes.putAll(added);
        StringBuilder out =
                new StringBuilder("<" + object.qualifiedName() + Transcript.spelled(attributes) + ">" + content);
        for (Element child : object.children()) {
            if (!child.is(object.name() + "." + property)) {
                out.append(object.tree().source().text(), child.start(), child.end());
            }
        }
        return out + "</" + object.qualifiedName() + ">";
    }

    private static String opaque(String color) {
        return "#FF" + color.substring(1);
    }

    private String prefix() {
        return splices.prefixFor(tree.namespaceLike(STYLES, STYLES + "2.0/xaml"), "yjs");
    }
}
