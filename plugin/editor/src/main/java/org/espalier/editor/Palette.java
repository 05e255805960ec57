package org.espalier.editor;

import java.awt.Color;
import org.espalier.model.Layer;
import org.jspecify.annotations.Nullable;

/** The colours, as in exported pictures. The file's own colours stay; a part's state shows as a glow round it. */
final class Palette {
    static final Color INK = new Color(0x22272E);
    static final Color LINE = new Color(0x4A5361);
    static final Color MUTED = new Color(0x6B7480);
    static final Color NODE = new Color(0xE9EDF2);
    static final Color FRAME = new Color(0xA5AEBA);
    static final Color PANEL = new Color(0xF5F7F9);
    static final Color RULE = new Color(0xD8DDE3);
    static final Color NEW = new Color(0x0B8F62);
    static final Color NEW_GLOW = new Color(0xB9F0D5);
    static final Color OBSTRUCTING_GLOW = new Color(0xF98CC6);
    static final Color SELECTED = new Color(0x1667E0);
    static final Color RED = new Color(0xD62839);
    static final Color BLUE = new Color(0x1F6FD6);
    /** Marks the selection where blue is a layer. */
    static final Color SELECTED_GLOW = new Color(0xFFD54A);

    private Palette() {}

    static Color of(Layer layer) {
        return switch (layer) {
            case RED -> RED;
            case BLUE -> BLUE;
            case BOTH -> LINE;
        };
    }

    static Color parse(@Nullable String color, Color fallback) {
        return color == null ? fallback : Color.decode(color);
    }

    static Color faded(Color color, double opacity) {
        return new Color(color.getRed(), color.getGreen(), color.getBlue(), (int) (255 * opacity));
    }

    /** Returns the brightness that the eye sees, from 0 to 1. */
    static double brightness(Color color) {
        return (0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue()) / 255;
    }
}
