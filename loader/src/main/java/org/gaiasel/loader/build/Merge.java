package org.gaiasel.loader.build;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The tracers of one slice of the sky, from any number of runs, by id. Of an id that repeats, the brightest G counts. */
final class Merge {
    private static final int MOST_BUFFERED = 1 << 14;

    /** A binary heap by id. A cursor at its end has the highest id, and sinks for good. */
    private final Cursor[] heap;

    private long id;
    private float g;

    /** Shares a number of buffered tracers among the runs. */
    Merge(List<SortedRun> runs, int order, int cell, int buffered) throws IOException {
        List<SortedRun> present = runs.stream()
                .filter(run -> run.start(order, cell) < run.start(order, cell + 1))
                .toList();
        int each = Math.max(1, Math.min(MOST_BUFFERED, buffered / (present.size() + 1)));
        this.heap = new Cursor[present.size()];
        for (int i = 0; i < heap.length; i++) {
            heap[i] = new Cursor(present.get(i), order, cell, each);
            heap[i].advance();
        }
        Arrays.sort(heap, Comparator.comparingLong(cursor -> cursor.id));
    }

    boolean next() throws IOException {
        if (heap.length == 0 || heap[0].id == Cursor.END) {
            return false;
        }
        id = heap[0].id;
        g = heap[0].g;
        for (advance(); heap[0].id == id; advance()) {
            g = Math.min(g, heap[0].g);
        }
        return true;
    }

    long id() {
        return id;
    }

    float g() {
        return g;
    }

    private void advance() throws IOException {
        Cursor moved = heap[0];
        moved.advance();
        int place = 0;
        for (int child = 1; child < heap.length; child = 2 * place + 1) {
            int least = child + 1 < heap.length && heap[child + 1].id < heap[child].id ? child + 1 : child;
            if (heap[least].id >= moved.id) {
                break;
            }
            heap[place] = heap[least];
            place = least;
        }
        heap[place] = moved;
    }

    private static final class Cursor {
        static final long END = Long.MAX_VALUE;

        private final SortedRun run;
        private final long end;
        private final ByteBuffer records;
        private long position;
        long id;
        float g;

        Cursor(SortedRun run, int order, int cell, int buffered) {
            this.run = run;
            this.position = run.start(order, cell);
            this.end = run.start(order, cell + 1);
            this.records = ByteBuffer.allocate((int) Math.min(end - position, (long) buffered * SortedRun.RECORD_BYTES))
                    .limit(0);
        }

        void advance() throws IOException {
            if (!records.hasRemaining()) {
                if (position == end) {
                    id = END;
                    return;
                }
                refill();
            }
            id = records.getLong();
            g = records.getFloat();
        }

        /** The file is opened each time, because there may be more runs than a process may have open files. */
        private void refill() throws IOException {
            records.clear().limit((int) Math.min(end - position, records.capacity()));
            try (FileChannel file = FileChannel.open(run.file())) {
                readFully(file, records, position);
            }
            position += records.limit();
        }
    }

    /** Fills a buffer, and leaves it ready to be read. */
    static void readFully(FileChannel file, ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            if (file.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("a file there was cut short");
            }
        }
        buffer.flip();
    }
}
