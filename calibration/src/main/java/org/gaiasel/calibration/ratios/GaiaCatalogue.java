package org.gaiasel.calibration.ratios;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gaiasel.calibration.TableColumns;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.common.tracers.Tracer;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;
import org.gaiasel.udf.internal.Position;

/** Gaia's sources, in memory. One without G is left out, and so counts as missing from Gaia. */
final class GaiaCatalogue {
    private final StarFile file;
    private final Model threshold;
    private final List<GaiaStar> stars = new ArrayList<>();
    private final Census census = new Census();
    private boolean isSimulated;
    private long rowsWithoutPosition;

    GaiaCatalogue(Path path, ReadOptions options, int maxTransits) {
        file = new StarFile(path, options, Set.of(Role.G, Role.TRANSITS), "--column");
        // What judges tracers asks a model for nothing but its threshold.
        threshold = ModelNumbers.toModel("threshold", ModelNumbers.of(Model.CG23), maxTransits);
        file.read("Reading", this::read);
        census.requireTracers(file.name(), threshold);
        census.warning(file.name(), threshold).ifPresent(options.progress()::warn);
    }

    String name() {
        return file.name();
    }

    List<GaiaStar> stars() {
        return stars;
    }

    long rowsWithoutPosition() {
        return rowsWithoutPosition;
    }

    boolean isSimulated() {
        return isSimulated;
    }

    private void read(TableColumns table) {
        int raColumn = file.column(table, Role.RA);
        int decColumn = file.column(table, Role.DEC);
        int gColumn = file.column(table, Role.G);
        int transitsColumn = file.column(table, Role.TRANSITS);
        isSimulated = table.isSimulated();
        while (table.rows().next()) {
            double ra = table.number(raColumn);
            double dec = table.number(decColumn);
            // The archive's G is a 32-bit float, however many digits a file shows.
            float g = (float) table.number(gColumn);
            census.addRows(1);
            if (Double.isNaN(ra + dec)) {
                rowsWithoutPosition++;
            } else if (!Double.isNaN(g)) {
                boolean isTracer = Tracer.is(threshold, table.number(transitsColumn), g);
                stars.add(new GaiaStar(Position.wrap(ra), dec, g, isTracer));
                if (isTracer) {
                    census.addTracers(g, 1);
                }
            }
        }
    }
}
