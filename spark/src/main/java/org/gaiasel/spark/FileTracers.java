package org.gaiasel.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.TracerRows;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.udf.Model;
import scala.Tuple2;

/** The tracers of a file or of a share of one, in memory, so that none is passed on from a reading that has to start again. */
final class FileTracers {

    private final Roles roles;
    private final Model model;
    private final Census census = new Census();
    private long[] ids = new long[1024];
    private float[] gs = new float[ids.length];
    private int size;
    private long unplaced;
    private long sentinels;

    FileTracers(Roles roles, Model model, List<Part> parts) {
        this.roles = roles;
        this.model = model;
        parts.forEach(this::read);
    }

    private void read(Part part) {
        try (Rows rows = part.open()) {
            TracerRows tracers = new TracerRows(rows, roles, model);
            while (tracers.next()) {
                if (size == ids.length) {
                    ids = Arrays.copyOf(ids, size + size / 2);
                    gs = Arrays.copyOf(gs, ids.length);
                }
                ids[size] = tracers.id();
                gs[size++] = tracers.g();
                census.addTracers(tracers.g(), 1);
            }
            census.addRows(tracers.rowsRead());
            unplaced += tracers.unplaced();
            sentinels += tracers.gSentinels();
        }
    }

    ScanReport report(int share, List<String> readersWarnings) {
        List<String> warnings = new ArrayList<>(readersWarnings);
        Stream.concat(TracerRows.warnings(roles).stream(), RoleReport.sentinels(sentinels).stream())
                .forEach(warning -> warnings.add(roles.table() + ": " + warning));
        Release release = roles.release().map(ReleaseClue::release).orElse(null);
        return new ScanReport(
                roles.table(), share, census, unplaced, Roles.areSimulated(roles.columns()), release, warnings);
    }

    Stream<Tuple2<Long, Float>> stream() {
        return IntStream.range(0, size).mapToObj(i -> new Tuple2<>(ids[i], gs[i]));
    }
}
