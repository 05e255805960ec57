package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.espalier.model.Point;

/** Numbers and booleans as GraphML spells them. Every double that is written goes through {@link #text}. */
final class Values {
    /** Products of three coordinates must not overflow. */
    static final double MAX_COORDINATE = 1e100;

    private static final int EXACT_DIGITS = 15;

    private Values() {}

    /** Returns digits that parse back to the same double. */
    static String text(double value) {
        return Double.toString(value);
    }

    static String text(Point point) {
        return text(point.x()) + "," + text(point.y());
    }

    /** Returns the decimal number, or NaN if the text is none. Java's hex floats and suffixes are not numbers here. */
    static double parse(String text) {
        double plain = parseShort(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String digits = text.strip();
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            return digits.isEmpty() ? Double.NaN : Double.parseDouble(digits);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * Reads a plain decimal of up to 15 digits, as most are, and returns NaN for all else. Its digits and its power of
     * ten are both exact as doubles, so their quotient is the nearest double.
     */
    private static double parseShort(String text) {
        boolean negative = text.startsWith("-");
        long whole = 0;
        long unit = 1;
        int digits = 0;
        boolean inFraction = false;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
                whole = 10 * whole + (c - '0');
                unit *= inFraction ? 10 : 1;
                digits++;
            } else if (c == '.' && !inFraction) {
                inFraction = true;
            } else {
                return Double.NaN;
            }
        }
        double size = digits == 0 ? Double.NaN : (double) whole / unit;
        return negative ? -size : size;
    }

    static double finite(String text, String what, Element where) {
        double value = parse(text);
        if (!Double.isFinite(value)) {
            String hint = text.indexOf(',') < 0 ? "" : "; write a decimal point, and no commas";
            throw where.refusal(what + " is " + Refusal.quote(text) + ", which is not a finite number" + hint);
        }
        return value;
    }

    static double coordinate(String text, String what, Element where) {
        double value = finite(text, what, where);
        if (Math.abs(value) > MAX_COORDINATE) {
            throw where.refusal(what + " is " + Refusal.quote(text) + ", beyond the limit of 1e100");
        }
        return value;
    }

    /** Reads "x y x y" or "x,y x,y". */
    static List<Point> points(String text, String what, Element where) {
        StringTokenizer numbers = new StringTokenizer(text, " ,;\t\r\n");
        if (numbers.countTokens() % 2 != 0) {
            throw where.refusal(what + " is " + Refusal.quote(text) + ", which is not a list of x and y pairs");
        }
        List<Point> points = new ArrayList<>();
        while (numbers.hasMoreTokens()) {
            points.add(new Point(
                    coordinate(numbers.nextToken(), what, where), coordinate(numbers.nextToken(), what, where)));
        }
        return points;
    }

    static boolean isTrue(String text) {
        return text.strip().equalsIgnoreCase("true") || text.strip().equals("1");
    }

    static boolean isFalse(String text) {
        return text.strip().equalsIgnoreCase("false") || text.strip().equals("0");
    }

    static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
