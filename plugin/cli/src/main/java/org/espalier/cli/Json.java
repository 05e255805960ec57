package org.espalier.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings and numbers as JSON. A library for this would cost more at start-up than it saves. */
final class Json {
    private Json() {}

    static String of(@Nullable Object value) {
        return text(value, "") + "\n";
    }

    private static String text(@Nullable Object value, String indent) {
        String inner = indent + "  ";
        if (value instanceof Map<?, ?> map) {
            StringJoiner members = block("{", "}", indent);
            map.forEach((key, member) -> members.add(inner + quote(key.toString()) + ": " + text(member, inner)));
            return members.toString();
        }
        if (value instanceof List<?> list) {
            StringJoiner items = block("[", "]", indent);
            list.forEach(item -> items.add(inner + text(item, inner)));
            return items.toString();
        }
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "null";
        }
        return value instanceof String string ? quote(string) : String.valueOf(value);
    }

    private static StringJoiner block(String open, String close, String indent) {
        return new StringJoiner(",\n", open + "\n", "\n" + indent + close).setEmptyValue(open + close);
    }

    private static String quote(String string) {
        StringBuilder quoted = new StringBuilder("\"");
        string.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (Terminal.isControl(c) || Character.getType(c) == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.appendCodePoint(c);
            }
        });
        return quoted.append('"').toString();
    }
}
