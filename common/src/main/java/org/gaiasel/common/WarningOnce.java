package org.gaiasel.common;

import java.util.HashSet;
import java.util.Set;

/** Keeps work that starts again from repeating its warnings and notes. */
public final class WarningOnce implements Progress {
    private final Progress progress;
    private final Set<String> given = new HashSet<>();

    public WarningOnce(Progress progress) {
        this.progress = progress;
    }

    @Override
    public Stage begin(String what, long totalBytes) {
        return progress.begin(what, totalBytes);
    }

    @Override
    public void note(String message) {
        if (given.add(message)) {
            progress.note(message);
        }
    }

    @Override
    public void warn(String message) {
        if (given.add(message)) {
            progress.warn(message);
        }
    }
}
