package org.espalier.editor;

import java.awt.Color;
import org.espalier.model.Layer;
import org.espalier.render.Palette;
import org.jspecify.annotations.Nullable;

/** The pictures' {@link Palette} for AWT, and the editor's own colours. The file's own colours stay; a part's state shows as a glow round it. */
final class Colors {
    static final Color INK = new Color(Palette.INK);
    static final Color LINE = new Color(Palette.LINE);
    static final Color MUTED = new Color(Palette.MUTED);
    static final Color NODE = new Color(Palette.NODE);
    static final Color FRAME = new Color(Palette.FRAME);
    static final Color PANEL = new Color(Palette.TRAY);
    static final Color RULE = new Color(0xD8DDE3);
    static final Color NEW = new Color(Palette.NEW);
    static final Color NEW_GLOW = new Color(Palette.NEW_GLOW);
    static final Color OBSTRUCTING_GLOW = new Color(Palette.OBSTRUCTING_GLOW);
    static final Color SELECTED = new Color(0x1667E0);
    static final Color RED = new Color(Palette.RED);
    static final Color BLUE = new Color(Palette.BLUE);
    /** Marks the selection where blue is a layer. */
    static final Color SELECTED_GLOW = new Color(0xFFD54A);

    private Colors() {}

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
        return Palette.brightness(color.getRGB());
    }
}
