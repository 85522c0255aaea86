package org.gaiasel.cli.console;

import java.util.function.LongFunction;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gaiasel.common.Progress;

/** Progress on standard error: a bar on a terminal, and a line now and then in a log. */
public final class ConsoleProgress implements Progress {
    private static final long MEGABYTE = 1_000_000;
    private static final long NANOS_BETWEEN_LINES = 10_000_000_000L;

    @Override
    public Stage begin(String what, long totalBytes) {
        if (!isTerminal() || totalBytes <= 0) {
            return lines(
                    what,
                    totalBytes,
                    bytes -> bytes / MEGABYTE + (totalBytes > 0 ? " of " + totalBytes / MEGABYTE : "") + " MB");
        }
        return totalBytes < 10 * MEGABYTE ? bar(what, totalBytes, " kB", 1000) : bar(what, totalBytes, " MB", MEGABYTE);
    }

    @Override
    public Stage beginPercent(String what) {
        return isTerminal() ? bar(what, 100, "", 1) : lines(what, 100, percent -> percent + "%");
    }

    @Override
    public void warn(String message) {
        System.err.println("gaiasel: warning: " + message);
    }

    @Override
    public void note(String message) {
        System.err.println(message);
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher does. */
    private static boolean isTerminal() {
        return Boolean.getBoolean("gaiasel.terminal");
    }

    private static Stage bar(String what, long totalBytes, String unit, long unitSize) {
        ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(what)
                .setInitialMax(totalBytes)
                .setUnit(unit, unitSize)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build();
        return new Stage() {
            @Override
            public void reached(long bytes) {
                bar.stepTo(bytes);
            }

            @Override
            public void close() {
                bar.close();
            }
        };
    }

    private static Stage lines(String what, long totalBytes, LongFunction<String> amount) {
        System.err.println(what);
        return new Stage() {
            private final long start = System.nanoTime();
            private long lastLine = start;
            /** A stage that resumes does not start at 0. */
            private long first = -1;

            @Override
            public void reached(long bytes) {
                first = first < 0 ? bytes : first;
                if (System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
                    lastLine = System.nanoTime();
                    System.err.println(what + ": " + amount.apply(bytes)
                            + timeLeft(lastLine - start, bytes - first, totalBytes - first));
                }
            }
        };
    }

    private static String timeLeft(long nanos, long bytes, long totalBytes) {
        if (bytes <= 0 || bytes >= totalBytes) {
            return "";
        }
        long seconds = (long) Math.ceil(nanos / 1e9 * (totalBytes - bytes) / bytes);
        return ", %d:%02d:%02d left".formatted(seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
