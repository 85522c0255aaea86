package org.gaiasel.remote;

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
import org.gaiasel.formats.table.votable.VotableRows;

/**
 * An archive's answer. Closing it deletes its file, as closing its client does.
 *
 * @param file a VOTable
 * @param infos what the archive says of it, such as the query and whom to cite
 * @param isCut whether the query has more rows than these
 */
public record QueryResult(Path file, List<Info> infos, long rows, boolean isCut) implements Closeable {
    static final String NAME = "the result";

    QueryResult cut(boolean newIsCut) {
        return new QueryResult(file, infos, rows, newIsCut);
    }

    /** Opens the rows. Unlike a user's file, an answer may have two columns of one name. */
    public Rows open() throws IOException {
        try (InputStream start = Files.newInputStream(file)) {
            return VotableRows.ofAnswer(
                    new Input(file, NAME, ReadOptions.DEFAULT),
                    Files.newInputStream(file),
                    FaultText.read(start, 1 << 12),
                    info -> {});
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
