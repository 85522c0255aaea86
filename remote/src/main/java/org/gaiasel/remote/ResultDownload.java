package org.gaiasel.remote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadLimits;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.votable.VotableRows;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/**
 * Saves a result and reads it in the same pass, so that the reading is done while the archive is still sending. It is
 * read to its end, since one that is sent without its length shows a break only there.
 */
final class ResultDownload extends InputStream {
    private static final int START_BYTES = 1 << 14;

    private final InputStream in;
    private final OutputStream copy;
    private final ArchiveSettings archive;
    private final Progress.Stage stage;
    private final List<Info> infos = new ArrayList<>();
    private long infoCharacters;
    private long bytes;
    private long count;
    private @Nullable IOException broken;

    private ResultDownload(InputStream in, OutputStream copy, ArchiveSettings archive, Progress.Stage stage) {
        this.in = in;
        this.copy = copy;
        this.archive = archive;
        this.stage = stage;
    }

    /**
     * Returns the reader of an answer's body. That throws an {@link IOException} if the answer is no whole VOTable,
     * which it may be the next time, and an {@link ArchiveFault} if it reports an error.
     *
     * @param reader is shown the rows, of which it may read any number
     */
    static Http.Body<QueryResult> into(Path file, ArchiveSettings archive, Progress progress, Consumer<Rows> reader) {
        return (in, promised) -> {
            try (OutputStream copy = Files.newOutputStream(file);
                    Progress.Stage stage = progress.begin("Downloading the result", promised)) {
                return new ResultDownload(in, copy, archive, stage).read(file, reader);
            }
        };
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            int read = in.read(buffer, offset, length);
            copy.write(buffer, offset, Math.max(0, read));
            bytes += Math.max(0, read);
            if (bytes > archive.maxBytes()) {
                throw ArchiveFault.tooLarge(archive);
            }
            stage.reached(bytes);
            return read;
        } catch (IOException e) {
            broken = e;
            throw e;
        }
    }

    private QueryResult read(Path file, Consumer<Rows> reader) throws IOException {
        byte[] start = readNBytes(START_BYTES);
        String words = FaultText.read(new ByteArrayInputStream(start), START_BYTES);
        if (FaultText.isPage(words)) {
            if (FaultText.isVerdict(words)) {
                throw ArchiveFault.of(archive, ArchiveFault.Kind.REFUSED, "the query failed: " + FaultText.of(words));
            }
            throw new IOException("it sent a web page (%s) and no table; is it down for maintenance, or no TAP service?"
                    .formatted(FaultText.of(words)));
        }
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(start), this);
        try (Rows rows = watched(reading(() -> VotableRows.ofAnswer(
                new Input(file, QueryResult.NAME, ReadOptions.DEFAULT.limitedTo(archive.maxBytes())),
                all,
                words,
                this::note)))) {
            reader.accept(rows);
            while (rows.next()) {
                // They are counted.
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return new QueryResult(file, List.copyOf(infos), count, infos.stream().anyMatch(Info::isOverflow));
    }

    private void note(Info info) {
        if (info.isError()) {
            boolean hadBegun = infos.stream().anyMatch(other -> other.value().equals(Info.OK.value()));
            throw ArchiveFault.of(
                    archive,
                    ArchiveFault.Kind.REFUSED,
                    (hadBegun ? "the query failed part way: " : "the query failed: ") + FaultText.of(info.summary()));
        }
        infoCharacters += info.toString().length();
        if (infoCharacters < ReadLimits.HEADER_BYTES || (info.isOverflow() && !infos.contains(Info.OVERFLOW))) {
            infos.add(info.isOverflow() ? Info.OVERFLOW : info);
        }
    }

    private Rows watched(Rows rows) {
        return new ConvertedRows() {
            @Override
            public Rows rows() {
                return rows;
            }

            @Override
            public List<Column> columns() {
                return rows.columns();
            }

            @Override
            public boolean next() {
                boolean hasNext = reading(rows::next);
                count += hasNext ? 1 : 0;
                return hasNext;
            }

            @Override
            public @Nullable Object get(int column) {
                try {
                    return rows.get(column);
                } catch (GaiaselException e) {
                    throw ArchiveFault.of(archive, ArchiveFault.Kind.REFUSED, String.valueOf(e.getMessage()));
                }
            }
        };
    }

    /** Tells a fault of the document from one of whoever reads its rows. */
    private <T> T reading(Supplier<T> step) {
        try {
            return step.get();
        } catch (ArchiveFault e) {
            throw e;
        } catch (GaiaselException e) {
            if (String.valueOf(e.getMessage()).contains(ReadLimits.fileTooLarge(archive.maxBytes()))) {
                throw ArchiveFault.tooLarge(archive);
            }
            throw new UncheckedIOException(broken != null ? broken : new IOException(e.getMessage(), e));
        }
    }
}
