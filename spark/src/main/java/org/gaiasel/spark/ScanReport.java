package org.gaiasel.spark;

import java.io.Serializable;
import java.util.List;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.tracers.Census;
import org.jspecify.annotations.Nullable;

/**
 * What a task saw in a file, or in its share of one.
 *
 * @param share is the same when Spark runs the task again, so that a repeated report can be dropped
 */
record ScanReport(
        String file,
        int share,
        Census census,
        long unplaced,
        boolean isSimulated,
        @Nullable Release release,
        List<String> warnings)
        implements Serializable {}
