package org.gaiasel.loader.build;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.udf.GaiaselException;

/**
 * The tracers of some rows, on disk. A file holds runs, each after its length in bytes; then a length of 0, the two other
 * counts, and a checksum. It gets its name when it is complete, and the checksum catches what a power cut may do.
 *
 * @param unplaced how many tracers had neither an id nor a position, and are left out
 */
record Spill(List<SortedRun> runs, Census census, long unplaced) {
    static final int MOST_IN_A_RUN = 1 << 20;

    static Spill of(List<Spill> spills) {
        Census census = new Census();
        spills.forEach(spill -> census.add(spill.census));
        return new Spill(
                spills.stream().flatMap(spill -> spill.runs.stream()).toList(),
                census,
                spills.stream().mapToLong(Spill::unplaced).sum());
    }

    /** Returns what an earlier build wrote, if it is whole. */
    static Optional<Spill> read(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(Files.newInputStream(file), checksum))) {
            List<SortedRun> runs = new ArrayList<>();
            Census census = new Census();
            long offset = Integer.BYTES;
            for (int length = in.readInt(); length != 0; length = in.readInt()) {
                if (length < 0
                        || length > MOST_IN_A_RUN * SortedRun.RECORD_BYTES
                        || length % SortedRun.RECORD_BYTES != 0) {
                    return Optional.empty();
                }
                byte[] records = new byte[length];
                in.readFully(records);
                runs.add(new SortedRun(file, offset, records, census));
                offset += length + Integer.BYTES;
            }
            census.addRows(in.readLong());
            Spill spill = new Spill(runs, census, in.readLong());
            return checksum.getValue() == in.readLong() ? Optional.of(spill) : Optional.empty();
        } catch (NoSuchFileException | EOFException | GaiaselException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Writes one file. */
    static final class Writer implements AutoCloseable {
        private final Path file;
        private final int runLength;
        private final CRC32C checksum = new CRC32C();
        private final DataOutputStream out;
        private final TracerBuffer buffer = new TracerBuffer();
        private final List<SortedRun> runs = new ArrayList<>();
        private final Census census = new Census();
        private long offset = Integer.BYTES;

        Writer(Path file, int runLength) throws IOException {
            this.file = file;
            this.runLength = runLength;
            this.out = new DataOutputStream(new CheckedOutputStream(Files.newOutputStream(partial()), checksum));
        }

        private Path partial() {
            return file.resolveSibling(file.getFileName() + ".part");
        }

        void add(long id, float g) throws IOException {
            buffer.add(id, g);
            if (buffer.size() == runLength) {
                writeRun();
            }
        }

        private void writeRun() throws IOException {
            byte[] records = buffer.drain();
            runs.add(new SortedRun(file, offset, records, census));
            out.writeInt(records.length);
            out.write(records);
            offset += records.length + Integer.BYTES;
        }

        Spill finish(long rows, long unplaced) throws IOException {
            if (buffer.size() > 0) {
                writeRun();
            }
            out.writeInt(0);
            out.writeLong(rows);
            out.writeLong(unplaced);
            out.writeLong(checksum.getValue());
            out.close();
            Files.move(partial(), file, StandardCopyOption.ATOMIC_MOVE);
            census.addRows(rows);
            return new Spill(runs, census, unplaced);
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
