package org.gaiasel.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.util.CollectionAccumulator;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import scala.Tuple2;

/**
 * The work of the tasks that read: from files to the id and G of their tracers, with a {@link ScanReport} on each. They
 * read as {@code map build} does, which gives both the same columns, units, tolerance and refusals.
 */
record Scan(String packedModel, Map<Role, String> named, long partBytes, CollectionAccumulator<ScanReport> reports)
        implements Serializable {

    /** The work of one task: one of so many shares of a file, counted from 0. */
    record Share(String file, int number, int among) implements Serializable {}

    Iterator<Tuple2<Long, Float>> read(Storage storage, Share share) throws IOException {
        List<String> warnings = new ArrayList<>();
        ReadOptions options =
                ReadOptions.DEFAULT.naming(named).skippingEmptyRows().reportingTo(Progress.warningsTo(warnings::add));
        FileTracers found = storage.readTable(share.file(), options, input -> tracers(input, share));
        reports.add(found.report(share.number(), warnings));
        return found.stream().iterator();
    }

    private FileTracers tracers(Input input, Share share) {
        Model model = PackedModel.unpack(packedModel);
        TableFile table = TableFile.of(input);
        Roles roles = Roles.of(table, input);
        try {
            List<Part> parts = table.parts(partBytes);
            long count = parts.size();
            return new FileTracers(roles, model, parts.subList((int) (count * share.number() / share.among()), (int)
                    (count * (share.number() + 1) / share.among())));
        } catch (GaiaselException leftToTheFullReader) {
            if (share.among() > 1) {
                throw leftToTheFullReader;
            }
            table.rows().close();
            return new FileTracers(Roles.of(table, input), model, List.of(table::rows));
        }
    }
}
