package org.espalier.graphml;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The text of labels, and the room that it takes in yEd's default font. No font is loaded, so all machines agree. */
final class Labels {
    private static final double LINE_HEIGHT = 15;
    private static final int FIRST_ACCENT = 0x300;
    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    /** Compiled on first use: most files have no HTML label. */
    private static final class Html {
        static final Pattern BREAK = Pattern.compile("(?i)<(?:br|hr|/p|/div|/tr|/li|/h\\d)\\b[^<>]*+>");
        static final Pattern TAG = Pattern.compile("<[^<>]*+>");
    }

    private Labels() {}

    /** Returns whether yEd takes this label for HTML. */
    static boolean isHtml(String text) {
        return text.regionMatches(true, 0, "<html", 0, 5);
    }

    /** Returns the text that yEd shows for a label. */
    static String shown(String text) {
        if (!isHtml(text)) {
            return text.strip();
        }
        String lines = Html.BREAK.matcher(oneLine(text)).replaceAll("\n");
        return Html.TAG
                .matcher(lines)
                .replaceAll("")
                .replace("&nbsp;", " ")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&")
                .strip();
    }

    /** Returns the text with one space for each run of white space and control characters. */
    static String oneLine(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isWhitespace(c) && !Character.isISOControl(c)) {
                out.append(c);
            } else if (out.length() > 0 && out.charAt(out.length() - 1) != ' ') {
                out.append(' ');
            }
        }
        String line = out.toString().strip();
        return line.equals(text) ? text : line;
    }

    static double width(String label) {
        String text = composed(label);
        double widest = 0;
        double line = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            line = c == '\n' ? 0 : line + (c >= FIRST_WIDE_CHARACTER ? 12 : Character.isLowerCase(c) ? 7 : 8);
            widest = Math.max(widest, line);
        }
        return widest;
    }

    /** Joins accents to their letters, so that a label takes the same room however it is spelt. */
    private static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    static double height(String text) {
        int lines = text.isEmpty() ? 0 : 1;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lines++;
        }
        return lines * LINE_HEIGHT;
    }
}
