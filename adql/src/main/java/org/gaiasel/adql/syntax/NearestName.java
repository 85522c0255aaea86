package org.gaiasel.adql.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that a user most likely meant. */
public final class NearestName {
    /** Longer names are compared by their beginnings, which bounds the work. */
    private static final int LONGEST = 100;

    private NearestName() {}

    /** Returns the nearest name, unless none has as much in common with the word as it has different. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingDouble(name -> unlikeness(word, name)))
                .filter(name -> unlikeness(word, name) <= 0.5);
    }

    /** Runs from 0 for the same word to 1 for nothing alike. A name that holds the whole word counts as near. */
    private static double unlikeness(String word, String name) {
        double share = edits(word, name)
                / (double)
                        Math.max(1, Math.max(plain(word).length(), plain(name).length()));
        return word.length() > 2 && plain(name).contains(plain(word)) ? share / 2 : share;
    }

    /** Counts the insertions, deletions, changes and swaps of neighbours between two words, whatever their case. */
    static int edits(String one, String other) {
        String a = plain(one);
        String b = plain(other);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static String plain(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
    }
}
