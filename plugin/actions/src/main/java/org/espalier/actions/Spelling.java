package org.espalier.actions;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Guesses which word the user meant. */
public final class Spelling {
    private static final int SHORTEST_PREFIX = 3;

    private Spelling() {}

    /** Returns " (did you mean x?)", or nothing if no known word is close. Letter case and leading dashes do not count. */
    public static String hint(String typed, Collection<String> known) {
        String word = bare(typed);
        return known.stream()
                .filter(candidate -> isClose(word, bare(candidate)))
                .min(Comparator.comparingInt(candidate -> slips(word, bare(candidate))))
                .map(meant -> " (did you mean " + meant + "?)")
                .orElse("");
    }

    /** Says that a word is none of the choices. */
    public static String notAmong(Collection<String> choices, String typed) {
        return "expected " + String.join(" or ", choices) + ", not " + Words.quote(typed) + hint(typed, choices);
    }

    private static String bare(String word) {
        return word.replaceFirst("^\\p{Pd}+", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isClose(String word, String candidate) {
        int allowed = candidate.length() / 3;
        return (word.length() >= SHORTEST_PREFIX && candidate.startsWith(word))
                || (word.length() <= candidate.length() + allowed && slips(word, candidate) <= allowed);
    }

    /** Counts the letters to add, drop, change or swap with a neighbour: the optimal string alignment distance. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
