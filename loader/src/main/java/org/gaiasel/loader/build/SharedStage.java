package org.gaiasel.loader.build;

import org.gaiasel.common.Progress;

/** One stage of progress, to which several threads add. */
final class SharedStage implements AutoCloseable {
    private final Progress.Stage stage;
    private long done;

    SharedStage(Progress.Stage stage) {
        this.stage = stage;
    }

    synchronized void add(long bytes) {
        done += bytes;
        stage.reached(done);
    }

    /** Returns a stage for one of the threads' jobs. If the job starts again, it takes back what it had added. */
    Share share() {
        return new Share();
    }

    final class Share implements Progress.Stage {
        private long reached;

        @Override
        public void reached(long bytes) {
            synchronized (SharedStage.this) {
                advance(bytes - reached);
            }
        }

        void advance(long bytes) {
            synchronized (SharedStage.this) {
                reached += bytes;
                add(bytes);
            }
        }
    }

    @Override
    public void close() {
        stage.close();
    }
}
