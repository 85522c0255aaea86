package org.gaiasel.loader.catalog;

import java.util.HashSet;
import java.util.Set;
import org.gaiasel.common.Progress;

/** Keeps a load that starts again from repeating its warnings. */
final class WarningOnce implements Progress {
    private final Progress progress;
    private final Set<String> given = new HashSet<>();

    WarningOnce(Progress progress) {
        this.progress = progress;
    }

    @Override
    public Stage begin(String what, long totalBytes) {
        return progress.begin(what, totalBytes);
    }

    @Override
    public void warn(String message) {
        if (given.add(message)) {
            progress.warn(message);
        }
    }
}
