package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.gaiasel.common.Folders;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.votable.VotableInfos;
import org.gaiasel.formats.table.votable.VotableRows;
import org.gaiasel.udf.GaiaselException;

/**
 * An archive's answer. Closing it deletes its file, as closing its client does.
 *
 * @param file a VOTable
 * @param infos what the archive says of it, such as the query and whom to cite
 * @param isCut whether the query has more rows than these
 */
public record QueryResult(Path file, List<Info> infos, long rows, boolean isCut) implements Closeable {
    private static final String NAME = "the result";

    /**
     * Reads a download to its end, since one that was sent without its length shows a break only there.
     *
     * @throws IOException if it is no whole VOTable, which it may be if it is fetched again
     * @throws ArchiveFault if it reports an error
     */
    static QueryResult read(Path file, ArchiveSettings archive) throws IOException {
        try {
            Input input = new Input(file, NAME, ReadOptions.DEFAULT.limitedTo(archive.maxBytes()));
            List<Info> infos = VotableInfos.of(input);
            for (Info info : infos) {
                if (info.isError()) {
                    String when = infos.stream().anyMatch(other -> other.value().equals(Info.OK.value()))
                            ? "the query failed part way: "
                            : "the query failed: ";
                    throw ArchiveFault.of(archive, ArchiveFault.Kind.REFUSED, when + FaultText.of(info.summary()));
                }
            }
            long count = 0;
            try (Rows rows = open(file)) {
                while (rows.next()) {
                    count++;
                }
            }
            return new QueryResult(file, infos, count, infos.stream().anyMatch(Info::isOverflow));
        } catch (ArchiveFault e) {
            throw e;
        } catch (GaiaselException e) {
            if (String.valueOf(e.getMessage()).contains("more than the limit of " + archive.maxBytes())) {
                throw ArchiveFault.tooLarge(archive);
            }
            try (InputStream in = Files.newInputStream(file)) {
                String start = FaultText.read(in, 1 << 16);
                if (FaultText.isVerdict(start)) {
                    throw ArchiveFault.of(
                            archive, ArchiveFault.Kind.REFUSED, "the query failed: " + FaultText.of(start));
                }
                throw new IOException(
                        FaultText.isPage(start)
                                ? "it sent a web page (%s) and no table; is it down for maintenance, or no TAP service?"
                                        .formatted(FaultText.of(start))
                                : e.getMessage(),
                        e);
            }
        }
    }

    QueryResult cut(boolean newIsCut) {
        return new QueryResult(file, infos, rows, newIsCut);
    }

    /** Opens the rows. Unlike a user's file, an answer may have two columns of one name. */
    public Rows open() throws IOException {
        return open(file);
    }

    private static Rows open(Path file) throws IOException {
        Input input = new Input(file, NAME, ReadOptions.DEFAULT);
        try (InputStream in = input.unhashedBytes(0)) {
            return VotableRows.open(input, new String(in.readNBytes(1 << 12), UTF_8).replace("\uFEFF", ""));
        }
    }

    /** Whether the service says that the rows are not of the real sky. */
    public boolean isSimulated() {
        return infos.stream().anyMatch(info -> info.name().equals(Info.SIMULATED));
    }

    /** Writes a copy, and returns its number of rows. */
    public long save(Path copy, OutputFormat format) throws IOException {
        try (Rows all = open()) {
            OutputFile.write(copy, out -> format.write(all, new Heading("result", null, infos), out));
        }
        return rows;
    }

    @Override
    public void close() throws IOException {
        Folders.delete(Objects.requireNonNull(file.getParent()));
    }
}
