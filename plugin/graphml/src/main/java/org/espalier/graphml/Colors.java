package org.espalier.graphml;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Colours as files spell them, brought to {@code #RRGGBB}. */
final class Colors {
    private Colors() {}

    /** Reads {@code #RGB}, {@code #RRGGBB}, {@code #RRGGBBAA} or a common name; null for anything else. */
    static @Nullable String parse(String text) {
        if (!text.startsWith("#")) {
            return named(Values.lowerCase(text));
        }
        for (int i = 1; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return null;
            }
        }
        String hex = text.toUpperCase(Locale.ROOT);
        return switch (hex.length()) {
            case 4 ->
                "#" + hex.charAt(1) + hex.charAt(1) + hex.charAt(2) + hex.charAt(2) + hex.charAt(3) + hex.charAt(3);
            case 7, 9 -> hex.substring(0, 7);
            default -> null;
        };
    }

    /** Reads yEd Live's {@code #AARRGGBB} too. */
    static @Nullable String parseAlphaFirst(String text) {
        if (text.startsWith("#") && text.length() == 9) {
            return text.startsWith("#00") ? null : parse("#" + text.substring(3));
        }
        return parse(text);
    }

    /** Returns the colour of three channels from 0 to 255; null if one is anything else. */
    static @Nullable String of(String... channels) {
        StringBuilder color = new StringBuilder("#");
        for (String channel : channels) {
            double value = Values.parse(channel);
            if (Double.isNaN(value) || value < 0 || value > 255) {
                return null;
            }
            color.append(HexFormat.of().withUpperCase().toHexDigits((byte) Math.round(value)));
        }
        return color.toString();
    }

    private static @Nullable String named(String name) {
        return switch (name) {
            case "black" -> "#000000";
            case "white" -> "#FFFFFF";
            case "gray", "grey" -> "#808080";
            case "lightgray", "lightgrey" -> "#D3D3D3";
            case "red" -> "#FF0000";
            case "green" -> "#008000";
            case "lightgreen" -> "#90EE90";
            case "blue" -> "#0000FF";
            case "lightblue" -> "#ADD8E6";
            case "yellow" -> "#FFFF00";
            case "gold" -> "#FFD700";
            case "orange" -> "#FFA500";
            case "darkorange" -> "#FF8C00";
            case "purple" -> "#800080";
            case "pink" -> "#FFC0CB";
            case "brown" -> "#A52A2A";
            case "cyan" -> "#00FFFF";
            case "magenta" -> "#FF00FF";
            case "turquoise" -> "#40E0D0";
            default -> null;
        };
    }
}
