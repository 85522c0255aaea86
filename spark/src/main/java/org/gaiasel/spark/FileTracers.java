package org.gaiasel.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.TracerRows;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.udf.Model;
import scala.Tuple2;

/** The tracers of one file, in memory, so that none is passed on from a reading that has to start again. */
final class FileTracers {
    private final String file;
    private final Map<Role, String> named;
    private final Model model;
    private final Census census = new Census();
    private long[] ids = new long[1024];
    private float[] gs = new float[ids.length];
    private int size;
    private long unplaced;

    FileTracers(String file, Map<Role, String> named, Model model, List<Part> parts) {
        this.file = file;
        this.named = named;
        this.model = model;
        parts.forEach(this::read);
    }

    private void read(Part part) {
        try (Rows rows = part.open()) {
            TracerRows tracers = new TracerRows(rows, file, named, model);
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
        }
    }

    /** Looks at the start of the rows once more, for what they are. */
    ScanReport report(String share, Rows start, List<String> readersWarnings) {
        List<String> warnings = new ArrayList<>(readersWarnings);
        if (new TracerRows(start, file, named, model).startsWithForeignId()) {
            warnings.add(file + ": " + TracerRows.FOREIGN_ID);
        }
        return new ScanReport(file, share, census, unplaced, Roles.areSimulated(start.columns()), warnings);
    }

    Stream<Tuple2<Long, Float>> stream() {
        return IntStream.range(0, size).mapToObj(i -> new Tuple2<>(ids[i], gs[i]));
    }
}
