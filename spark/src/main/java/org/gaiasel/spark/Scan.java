package org.gaiasel.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.util.CollectionAccumulator;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.Evidence;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import scala.Tuple2;

/** The work of the tasks that read: from files to the id and G of their tracers, with a {@link ScanReport} on each file. */
record Scan(String packedModel, Map<Role, String> named, CollectionAccumulator<ScanReport> reports)
        implements Serializable {
    private static final long PART_BYTES = 1 << 30;

    /** Reads a file as {@code map build} does, which is what gives both the same tolerance and the same refusals. */
    Iterator<Tuple2<Long, Float>> ofFile(Storage storage, String file) throws IOException {
        List<String> warnings = new ArrayList<>();
        ReadOptions options =
                ReadOptions.DEFAULT.naming(named).skippingEmptyRows().reportingTo(Progress.warningsTo(warnings::add));
        return storage.read(file, local -> {
            Input input = new Input(local, file, options);
            TableFile table = TableFile.of(input);
            Roles roles = Roles.of(table, input);
            FileTracers found;
            try {
                found = new FileTracers(roles, model(), table.parts(PART_BYTES));
            } catch (GaiaselException leftToTheFullReader) {
                table.rows().close();
                found = new FileTracers(Roles.of(table, input), model(), List.of(table::rows));
            }
            reports.add(found.report("", warnings));
            return found.stream().iterator();
        });
    }

    /** Takes the rows that Spark has read for this task, one file's after another's. */
    Iterator<Tuple2<Long, Float>> ofPartition(Iterator<Row> partition) {
        List<FileTracers> files = new ArrayList<>();
        for (Row first = partition.hasNext() ? partition.next() : null; first != null; ) {
            SparkRows rows = new SparkRows(first, partition);
            Evidence evidence = Evidence.of(rows.location(), () -> rows.start(Evidence.ROWS), named);
            FileTracers found = new FileTracers(new Roles(evidence, named, null), model(), List.of(() -> rows));
            reports.add(found.report(TaskContext.getPartitionId() + "." + files.size(), List.of()));
            files.add(found);
            first = rows.firstOfNextFile();
        }
        return files.stream().flatMap(FileTracers::stream).iterator();
    }

    private Model model() {
        return PackedModel.unpack(packedModel);
    }
}
