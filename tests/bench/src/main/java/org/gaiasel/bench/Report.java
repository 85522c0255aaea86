package org.gaiasel.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The table of results, in Markdown. Each row also goes to standard error as soon as it is known. */
final class Report {
    private final List<String> rows = new ArrayList<>();

    /** Reports work that may cost at most {@code target} times its baseline. */
    void atMost(double target, String work, double seconds, String baseline, double baselineSeconds) {
        double ratio = seconds / baselineSeconds;
        add(
                work,
                time(seconds),
                baseline + ": " + time(baselineSeconds),
                "%.2f times".formatted(ratio),
                "at most " + plain(target) + verdict(ratio <= target));
    }

    /** Reports work that must be at least {@code target} times faster than its baseline. */
    void fasterBy(double target, String work, double seconds, String baseline, double baselineSeconds) {
        double ratio = baselineSeconds / seconds;
        add(
                work,
                time(seconds),
                baseline + ": " + time(baselineSeconds),
                "%.2f times faster".formatted(ratio),
                "at least " + plain(target) + verdict(ratio >= target));
    }

    /** Reports work that has a baseline and no target. */
    void beside(String work, double seconds, String baseline, double baselineSeconds) {
        add(
                work,
                time(seconds),
                baseline + ": " + time(baselineSeconds),
                "%.2f times".formatted(seconds / baselineSeconds),
                "");
    }

    /** Reports work that may take at most {@code target} times the memory of its baseline. */
    void memory(double target, String work, long kilobytes, String baseline, long baselineKilobytes) {
        double ratio = (double) kilobytes / baselineKilobytes;
        add(
                work,
                kilobytes / 1024 + " MB",
                baseline + ": " + baselineKilobytes / 1024 + " MB",
                "%.2f times".formatted(ratio),
                "at most " + plain(target) + verdict(ratio <= target));
    }

    /** Reports a figure that has no baseline, such as an amount of memory. */
    void figure(String work, String figure) {
        add(work, figure, "", "", "");
    }

    void print() {
        System.out.println("| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|");
        rows.forEach(System.out::println);
    }

    static String time(double seconds) {
        if (seconds < 1e-5) {
            return String.format(Locale.ROOT, "%.0f ns", seconds * 1e9);
        }
        return seconds < 1
                ? String.format(Locale.ROOT, seconds < 1e-3 ? "%.3f ms" : "%.1f ms", seconds * 1e3)
                : String.format(Locale.ROOT, "%.2f s", seconds);
    }

    private void add(String... cells) {
        String row = "| " + String.join(" | ", cells) + " |";
        rows.add(row);
        System.err.println(row);
    }

    private static String plain(double target) {
        return Double.toString(target).replaceFirst("\\.0$", "");
    }

    private static String verdict(boolean isMet) {
        return isMet ? "" : " **missed**";
    }
}
