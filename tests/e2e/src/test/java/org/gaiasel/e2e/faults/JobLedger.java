package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The jobs that a test has sent. Each is checked when it ends, and its result again after more kills. */
final class JobLedger {
    /** So many rounds have a kill of each victim. */
    private static final int ROUNDS_KEPT = 3;

    private record Sent(KnownJob kind, String path, Consumer<Boolean> onEnd) {}

    private final List<Sent> open = new ArrayList<>();
    private final List<Sent> completed = new ArrayList<>();

    /** The listener learns whether the job has a result. */
    void add(KnownJob kind, String path, Consumer<Boolean> onEnd) {
        open.add(new Sent(kind, path, onEnd));
    }

    /** A job of a killed service ends only when its heartbeat has long been missed, and is not waited for. */
    void checkEnded(Tap tap) {
        for (Sent job : List.copyOf(open)) {
            if (tap.hasEnded(job.path())) {
                check(tap, job);
            }
        }
        keepResults(tap, ROUNDS_KEPT);
    }

    void checkAll(Tap tap) {
        List.copyOf(open).forEach(job -> check(tap, job));
        keepResults(tap, 0);
    }

    private void check(Tap tap, Sent job) {
        open.remove(job);
        boolean hasResult = job.kind().check(tap, job.path());
        job.onEnd().accept(hasResult);
        if (hasResult) {
            completed.add(job);
        } else {
            tap.delete(job.path());
        }
    }

    private void keepResults(Tap tap, int count) {
        while (completed.size() > count) {
            Sent job = completed.remove(0);
            assertThat(job.kind().check(tap, job.path()))
                    .as("a finished result is still there")
                    .isTrue();
            tap.delete(job.path());
        }
    }
}
