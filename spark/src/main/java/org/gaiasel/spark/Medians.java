package org.gaiasel.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.shiftright;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.spark.sql.Dataset;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.Tracer;
import org.gaiasel.common.tracers.Tracers;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.internal.SourceId;
import scala.Tuple2;

/** From the id and G of tracers to cells, in one shuffle that brings each of the coarsest cells to one task. */
final class Medians {
    private Medians() {}

    /** Hands the cells over on the driver, and returns how many different tracers there were. */
    static long take(Dataset<Tuple2<Long, Float>> tracers, Tiling tiling, Consumer<Cell> cells) {
        int bitsInCell = Long.numberOfTrailingZeros(SourceId.first(tiling.coarsest(), 1));
        List<Tuple2<Long, byte[]>> results = tracers.repartition(shiftright(col("_1"), bitsInCell))
                .sortWithinPartitions("_1", "_2")
                .javaRDD()
                .mapPartitions(sorted -> List.of(tile(sorted, tiling)).iterator())
                .collect();
        results.forEach(result -> PackedCells.unpack(result._2(), cells));
        return results.stream().mapToLong(Tuple2::_1).sum();
    }

    /** Of the rows of one source the first, which is the brightest, counts. */
    private static Tuple2<Long, byte[]> tile(Iterator<Tuple2<Long, Float>> sorted, Tiling tiling) {
        List<Cell> cells = new ArrayList<>();
        LongStream.Builder inCell = LongStream.builder();
        long count = 0;
        for (long previous = -1; sorted.hasNext(); ) {
            Tuple2<Long, Float> tracer = sorted.next();
            long id = tracer._1();
            if (id == previous) {
                continue;
            }
            if (previous >= 0 && SourceId.cell(tiling.coarsest(), id) != SourceId.cell(tiling.coarsest(), previous)) {
                tiling.cells(Tracers.sorting(inCell.build().toArray()), cells::add);
                inCell = LongStream.builder();
            }
            inCell.add(Tracer.of(id, tracer._2()));
            previous = id;
            count++;
        }
        tiling.cells(Tracers.sorting(inCell.build().toArray()), cells::add);
        return new Tuple2<>(count, PackedCells.pack(cells));
    }
}
