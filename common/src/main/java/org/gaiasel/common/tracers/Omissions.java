package org.gaiasel.common.tracers;

import java.util.Locale;
import org.gaiasel.common.Progress;

/** Tells the user of the rows of tracers that a build left out. */
public record Omissions(String source, Progress progress) {
    public void unplaced(long rows) {
        warn(rows, "with neither a source_id nor a position");
    }

    public void repeated(long rows) {
        warn(rows, "for repeating a source, which counts once");
    }

    private void warn(long rows, String why) {
        if (rows > 0) {
            progress.warn(String.format(Locale.ROOT, "%s: left out %,d of the tracers' rows %s", source, rows, why));
        }
    }
}
