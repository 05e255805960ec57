package org.espalier.render;

import org.jspecify.annotations.Nullable;

/** The colours, as ARGB. The file's own colours stay, but on the lines of layers; a state shows as a glow. */
public final class Palette {
    public static final int WHITE = 0xFFFFFFFF;
    public static final int INK = 0xFF22272E;
    public static final int LINE = 0xFF4A5361;
    public static final int MUTED = 0xFF6B7480;
    public static final int NODE = 0xFFE9EDF2;
    public static final int FRAME = 0xFFA5AEBA;
    public static final int TRAY = 0xFFF5F7F9;
    public static final int NEW = 0xFF0B8F62;
    public static final int NEW_GLOW = 0xFFB9F0D5;
    public static final int RED = 0xFFD62839;
    public static final int RED_NODE = 0xFFFBDDE0;
    public static final int BLUE = 0xFF1F6FD6;
    public static final int BLUE_NODE = 0xFFD9E8FB;
    public static final int PROTECTED = 0xFF5B34C4;
    public static final int CROSSED = 0xFFE07000;
    public static final int CROSSED_GLOW = 0xFFFFDFA8;
    public static final int OBSTRUCTING_GLOW = 0xFFF98CC6;

    private Palette() {}

    static int parse(@Nullable String color, int fallback) {
        return color != null && color.length() == 7 && color.chars().skip(1).allMatch(c -> Character.digit(c, 16) >= 0)
                ? 0xFF000000 | Integer.parseInt(color.substring(1), 16)
                : fallback;
    }

    static int faded(int color, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | (color & 0xFFFFFF);
    }

    /** Returns the brightness that the eye sees, from 0 to 1. */
    public static double brightness(int color) {
        return (0.299 * (color >> 16 & 0xFF) + 0.587 * (color >> 8 & 0xFF) + 0.114 * (color & 0xFF)) / 255;
    }

    static int textOn(int fill) {
        return brightness(fill) < 0.5 ? WHITE : INK;
    }
}
