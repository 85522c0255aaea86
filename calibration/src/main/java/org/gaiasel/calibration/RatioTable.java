package org.gaiasel.calibration;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;

/**
 * Observed completeness by patch and magnitude.
 *
 * @param name names the table in messages
 * @param maxTransits the threshold that its M10 were measured with, if it says
 */
public record RatioTable(String name, List<Patch> patches, OptionalInt maxTransits, boolean isSimulated) {
    /** Reads a table of any format that has the columns {@code patch}, {@code m10}, {@code g} and {@code ratio}. */
    public static RatioTable read(Path file, Progress progress) {
        try (Rows rows = TableFile.open(file, file.toString(), ReadOptions.DEFAULT.reportingTo(progress))) {
            return new RatioReader(new TableColumns(rows, file.toString())).read();
        }
    }

    public RatioTable with(List<Patch> others) {
        return new RatioTable(name, others, maxTransits, isSimulated);
    }

    public int points() {
        return patches.stream().mapToInt(Patch::bins).sum();
    }

    public DoubleSummaryStatistics m10s() {
        return patches.stream().mapToDouble(Patch::m10).summaryStatistics();
    }

    /** Refuses a threshold other than the table's own. */
    public void requireTransits(int transits, String whose) {
        if (maxTransits.orElse(transits) != transits) {
            throw new GaiaselException("the tracers of %s have up to %d transits, but %s is for %d"
                    .formatted(name, maxTransits.getAsInt(), whose, transits));
        }
    }
}
