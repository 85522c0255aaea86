package org.gaiasel.common;

import java.util.function.Consumer;

/** Where a long job says how far it is, and what the user should know although the job goes on. */
public interface Progress {
    /** Starts a stage that will have dealt with this many bytes when it is done; negative if that is unknown. */
    Stage begin(String what, long totalBytes);

    /** Starts a stage that is told how many per cent of it are done. */
    default Stage beginPercent(String what) {
        return begin(what, 100);
    }

    void warn(String message);

    /** Tells the user of a choice that was made for them, where nothing is amiss. */
    default void note(String message) {}

    /** One stage of a job. Closing it ends its display, whether or not it finished. */
    interface Stage extends AutoCloseable {
        /** Cheap enough to call for every buffer, though not for every value. */
        void reached(long bytes);

        @Override
        default void close() {}
    }

    /** Shows no stages, and hands the warnings on. */
    static Progress warningsTo(Consumer<String> warnings) {
        return new Progress() {
            @Override
            public Stage begin(String what, long totalBytes) {
                return bytes -> {};
            }

            @Override
            public void warn(String message) {
                warnings.accept(message);
            }
        };
    }
}
