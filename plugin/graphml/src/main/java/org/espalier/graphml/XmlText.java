package org.espalier.graphml;

import java.util.Map;

/** The lexical side of XML: where pieces of well-formed text end, and how characters are escaped. */
final class XmlText {
    private static final String CDATA = "<![CDATA[";

    private XmlText() {}

    static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns where the white space that ends at {@code to} starts. */
    static int spaceBefore(String text, int to) {
        int at = to;
        while (at > 0 && isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Returns the offset after a tag or a declaration. A DOCTYPE ends here where its inner declarations start. */
    static int tagEnd(String text, int start) {
        int at = start;
        for (char c = text.charAt(at); c != '>' && c != '['; c = text.charAt(++at)) {
            if (c == '"' || c == '\'') {
                at = text.indexOf(c, at + 1);
            }
        }
        return at + 1;
    }

    /** Returns the offset after a comment, a CDATA section, a processing instruction or a declaration. */
    static int asideEnd(String text, int start) {
        if (text.startsWith("<!--", start)) {
            return text.indexOf("-->", start + 4) + 3;
        }
        if (text.startsWith(CDATA, start)) {
            return text.indexOf("]]>", start) + 3;
        }
        return text.startsWith("<?", start) ? text.indexOf("?>", start) + 2 : tagEnd(text, start);
    }

    /** Returns whether the text stands for itself wherever it is. */
    static boolean isLiteral(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c < ' ' || c == '&' || c == '<') {
                return false;
            }
        }
        return true;
    }

    /** Returns the characters that an attribute's value, or content without elements, stands for. */
    static String decode(String raw, Map<String, String> entities, boolean attribute) {
        String text = raw.indexOf('\r') < 0 ? raw : raw.replace("\r\n", "\n").replace('\r', '\n');
        if (attribute) {
            text = text.replace('\n', ' ').replace('\t', ' ');
        }
        if (text.indexOf('&') < 0 && text.indexOf('<') < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '&') {
                int end = text.indexOf(';', at);
                out.append(reference(text.substring(at + 1, end), entities, attribute));
                at = end + 1;
            } else if (c == '<') {
                int end = asideEnd(text, at);
                if (text.startsWith(CDATA, at)) {
                    out.append(text, at + CDATA.length(), end - 3);
                }
                at = end;
            } else {
                out.append(c);
                at++;
            }
        }
        return out.toString();
    }

    private static String reference(String name, Map<String, String> entities, boolean attribute) {
        if (name.startsWith("#")) {
            boolean hex = name.startsWith("#x");
            return Character.toString(Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10));
        }
        return switch (name) {
            case "lt" -> "<";
            case "gt" -> ">";
            case "amp" -> "&";
            case "quot" -> "\"";
            case "apos" -> "'";
            default -> entities.containsKey(name) ? decode(entities.get(name), entities, attribute) : "&" + name + ";";
        };
    }

    /** Escapes text for content and for attributes in either kind of quotes. What XML cannot hold becomes U+FFFD. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&apos;");
                case '\n', '\r', '\t' -> out.append("&#").append(c).append(';');
                default -> {
                    boolean illegal = c < ' ' || (c >= 0xD800 && c < 0xE000) || c == 0xFFFE || c == 0xFFFF;
                    out.appendCodePoint(illegal ? 0xFFFD : c);
                }
            }
        }
        return out.toString();
    }
}
