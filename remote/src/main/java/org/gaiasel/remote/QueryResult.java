package org.gaiasel.remote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;

/**
 * The whole result of a query.
 *
 * @param file a VOTable, which lasts until its client is closed
 * @param infos what the service says of it, such as the query and whom to cite
 */
public record QueryResult(Path file, List<Info> infos) {
    /** Whether the service says that the rows are not of the real sky. */
    public boolean isSimulated() {
        return infos.stream().anyMatch(info -> info.name().equals(Info.SIMULATED));
    }

    /** Writes a copy, and returns its number of rows. */
    public long save(Path copy, OutputFormat format) throws IOException {
        AtomicLong count = new AtomicLong();
        try (Rows rows = TableFile.open(file, "the result")) {
            OutputFile.write(copy, out -> count.set(format.write(rows, new Heading("result", null, infos), out)));
        }
        return count.get();
    }
}
