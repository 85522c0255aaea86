package org.gaiasel.spark;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.tracers.CellTally;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.common.tracers.Omissions;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.gaia.CommonRelease;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Builds on a cluster the map that {@code map build} makes of the same files, in one pass over them. */
record MapJob(
        SparkSession spark,
        Model model,
        Tiling tiling,
        Map<Role, String> named,
        @Nullable Release stated,
        Progress progress) {

    /** Leaves it to the files to tell their release. */
    MapJob(SparkSession spark, Model model, Tiling tiling, Map<Role, String> named, Progress progress) {
        this(spark, model, tiling, named, null, progress);
    }

    /** The tracers are counted once each. */
    record Result(M10Map map, boolean isSimulated, Release release, long rows, long tracers) {}

    /** Takes files, folders and glob patterns. */
    Result run(List<String> names) throws IOException {
        Storage storage = Storage.of(spark);
        List<String> files = storage.find(names, progress);
        String source = TableFiles.describe(Storage.fileName(files.get(0)), files.size());
        Scan scan = new Scan(
                PackedModel.pack(model),
                named,
                spark.sessionState().conf().filesMaxPartitionBytes(),
                spark.sparkContext().collectionAccumulator());

        M10Map.Builder map = M10Map.builder(model);
        CellTally[] tally = {CellTally.NONE};
        long tracers = Medians.take(tracers(files, storage, scan), tiling, cell -> {
            map.add(cell);
            tally[0] = tally[0].plus(CellTally.of(cell, model));
        });

        Collection<ScanReport> reports = scan.reports().value().stream()
                .collect(toMap(report -> report.file() + " " + report.share(), r -> r, (a, b) -> a, TreeMap::new))
                .values();
        CommonRelease release = new CommonRelease();
        reports.forEach(report -> release.add(report.file(), stated != null ? stated : report.release()));
        Census all = judge(reports, source);
        new Omissions(source, progress).repeated(all.tracers() - tracers);
        tally[0].check(source, tiling, progress::warn);
        return new Result(
                map.build(), reports.stream().anyMatch(ScanReport::isSimulated), release.ofMap(), all.rows(), tracers);
    }

    /** A task for each file, or for each share of a large Parquet file. */
    private Dataset<Tuple2<Long, Float>> tracers(List<String> files, Storage storage, Scan scan) throws IOException {
        List<Scan.Share> shares = new ArrayList<>();
        for (String file : files) {
            int among = Storage.isParquet(file) ? (int) Math.max(1, storage.size(file) / scan.partBytes()) : 1;
            IntStream.range(0, among).forEach(number -> shares.add(new Scan.Share(file, number, among)));
        }
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Broadcast<Storage> shared = context.broadcast(storage);
        JavaRDD<Tuple2<Long, Float>> tracers =
                context.parallelize(shares, shares.size()).flatMap(share -> scan.read(shared.value(), share));
        return spark.createDataset(tracers.rdd(), Encoders.tuple(Encoders.LONG(), Encoders.FLOAT()));
    }

    /** Refuses and warns as a single machine does, and returns the census of all the files. */
    private Census judge(Collection<ScanReport> reports, String source) {
        reports.stream()
                .flatMap(report -> report.warnings().stream())
                .distinct()
                .forEach(progress::warn);
        Map<String, Census> byFile = new TreeMap<>();
        Census all = new Census();
        for (ScanReport report : reports) {
            byFile.computeIfAbsent(report.file(), file -> new Census()).add(report.census());
            all.add(report.census());
        }
        long unplaced = reports.stream().mapToLong(ScanReport::unplaced).sum();
        new Omissions(source, progress).unplaced(unplaced);
        byFile.forEach((file, census) -> {
            if (unplaced == 0 && !TableFiles.isPartition(Storage.local(file))) {
                census.requireTracers(file, model);
            }
        });
        all.requireTracers(source, model);
        all.warning(source, byFile, model).ifPresent(progress::warn);
        return all;
    }
}
