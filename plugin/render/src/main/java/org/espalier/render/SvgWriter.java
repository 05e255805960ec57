package org.espalier.render;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.espalier.model.Box;
import org.espalier.render.Scene.Line;
import org.espalier.render.Scene.Mark;
import org.espalier.render.Scene.Pen;
import org.espalier.render.Scene.Plate;
import org.espalier.render.Scene.Text;

/** Writes a scene as SVG 1.1. */
final class SvgWriter {
    private final StringBuilder svg = new StringBuilder();

    private SvgWriter() {}

    static byte[] write(Scene scene) {
        return new SvgWriter().document(scene).getBytes(StandardCharsets.UTF_8);
    }

    private String document(Scene scene) {
        Box page = new Box(scene.origin().x(), scene.origin().y(), scene.width(), scene.height());
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        set("width", page.width());
        set("height", page.height());
        set("viewBox", number(page.x()) + " " + number(page.y()) + " " + scene.width() + " " + scene.height());
        svg.append(
                " font-family=\"Helvetica, Arial, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
        plate(new Plate(page, 0, false, Palette.WHITE, Pen.NONE));
        for (Mark mark : scene.marks()) {
            if (mark instanceof Plate plate) {
                plate(plate);
            } else if (mark instanceof Line line) {
                line(line);
            } else if (mark instanceof Text text) {
                text(text);
            }
        }
        return svg.append("</svg>\n").toString();
    }

    private void plate(Plate plate) {
        Box box = plate.box();
        if (plate.ellipse()) {
            svg.append("<ellipse");
            set("cx", box.centre().x());
            set("cy", box.centre().y());
            set("rx", box.width() / 2);
            set("ry", box.height() / 2);
        } else {
            svg.append("<rect");
            set("x", box.x());
            set("y", box.y());
            set("width", box.width());
            set("height", box.height());
            if (plate.radius() > 0) {
                set("rx", plate.radius());
            }
        }
        paint(plate.fill(), plate.pen());
        svg.append("/>\n");
    }

    private void line(Line line) {
        svg.append(line.closed() ? "<polygon" : "<polyline");
        set(
                "points",
                line.points().stream()
                        .map(point -> number(point.x()) + "," + number(point.y()))
                        .collect(Collectors.joining(" ")));
        paint(line.fill(), line.pen());
        svg.append("/>\n");
    }

    private void text(Text text) {
        svg.append("<text");
        set("x", text.anchor().x());
        set("y", text.anchor().y());
        set("font-size", text.size());
        if (text.centred()) {
            set("text-anchor", "middle");
        }
        if (text.rim()) {
            set("paint-order", "stroke");
        }
        paint(text.color(), text.rim() ? Pen.solid(Palette.WHITE, Text.RIM_WIDTH) : Pen.NONE);
        svg.append('>');
        text.text().codePoints().forEach(this::escape);
        svg.append("</text>\n");
    }

    private void escape(int c) {
        boolean legal = c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
        switch (c) {
            case '<' -> svg.append("&lt;");
            case '>' -> svg.append("&gt;");
            case '&' -> svg.append("&amp;");
            default -> svg.appendCodePoint(legal ? c : 0xFFFD);
        }
    }

    private void paint(int fill, Pen pen) {
        color("fill", fill);
        if (pen.color() != Scene.CLEAR) {
            color("stroke", pen.color());
            set("stroke-width", pen.width());
            if (pen.dashed()) {
                set("stroke-dasharray", Pen.DASH);
            }
        }
    }

    private void color(String name, int argb) {
        int alpha = argb >>> 24;
        set(name, alpha == 0 ? "none" : "#" + HexFormat.of().toHexDigits(argb).substring(2));
        if (alpha != 0 && alpha != 0xFF) {
            set(name + "-opacity", alpha / 255.0);
        }
    }

    private void set(String name, double value) {
        set(name, number(value));
    }

    private void set(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
