package org.gaiasel.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.Tiling.Method;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.build.BuiltMap;
import org.gaiasel.loader.build.MapBuilder;
import org.gaiasel.loader.build.TracerThreshold;
import org.gaiasel.loader.build.WorkFolder;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.spark.Stars.Star;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapJobTest {
    private static final Tiling SPLIT = new Tiling(Method.SPLIT, 0, 4, 10);
    private static final Progress QUIET = Progress.warningsTo(warning -> {});

    private static final List<Star> STARS = Stars.simulated(20_000);

    @TempDir
    static Path folder;

    private static SparkSession spark;
    private static Path csv;

    private final List<String> warnings = new ArrayList<>();

    @BeforeAll
    static void simulate() throws IOException {
        spark = LocalSpark.newSession();
        csv = folder.resolve("sky.csv");
        OutputFile.write(
                csv, out -> OutputFormat.CSV.write(new SimulatedSky().rows(20_000, 1), Heading.of("sky"), out));
    }

    @Test
    void realRowsGiveTheCellsThatPandasFinds() throws IOException {
        Path parquet = Outside.shared("data/dr3_cone.parquet");
        MapJob.Result result =
                job(Model.CG23, Tiling.of(7, null, null, 20), parquet, Outside.shared("data/dr3_cone.csv.gz"));
        assertThat(result.map().cells())
                .extracting(Cell::index, Cell::tracers, cell -> Math.round(cell.m10() * 1e5))
                .containsExactly(
                        tuple(0L, 81, 2103263L),
                        tuple(70997L, 55, 2090646L),
                        tuple(92842L, 54, 2097293L),
                        tuple(147455L, 59, 2088845L));
        assertThat(result.isSimulated()).isFalse();
        assertThat(warnings).singleElement().asString().contains("left out 263 of the tracers' rows for repeating");
    }

    @Test
    void overlappingParquetAndBulkFilesGiveTheMapAndWarningsOfOneMachine() throws IOException {
        Path parquet = folder.resolve("some rows");
        for (int i = 0; i < 3; i++) {
            int third = i;
            Stars.write(
                    parquet.resolve("part-" + i + ".parquet"),
                    STARS.stream()
                            .filter(star -> star.dec() > -20 && star.g() < 20.4 && (star.id() >> 35) % 3 == third)
                            .toList(),
                    Stars.column("source_id", DataType.LONG, null, star -> star.ra() < 90 ? null : star.id()),
                    Stars.RA,
                    Stars.DEC);
        }
        Path bulk = asBulkFile(Files.readAllLines(csv).subList(0, 15_000));

        assertSameAsOneMachine(Model.CG23, SPLIT, parquet, bulk);
        assertThat(warnings).hasSize(2).first().asString().contains("look cut", "3 of the 4 files");
    }

    @Test
    void anotherModelChoosesTheTracersAndFillChoosesTheCells() throws IOException {
        assertSameAsOneMachine(TracerThreshold.apply(Model.CG23, 14, QUIET), new Tiling(Method.FILL, 1, 5, 5), csv);
    }

    @Test
    void filesAreReadAndWrittenOnAnyFileSystem() throws IOException {
        Path root = Files.createDirectories(folder.resolve("mounted/rows")).getParent();
        Files.copy(csv, root.resolve("rows/sky.csv"));
        Files.writeString(root.resolve("rows/_sample.csv"), "not rows");
        spark.conf().set("fs.viewfs.mounttable.test.link./data", root.toUri().toString());

        MapJob.Result result = job(Model.CG23, SPLIT, "viewfs://test/data/r*");
        Storage storage = Storage.of(spark);
        storage.write("viewfs://test/data/map.csv", new MapExport("map", result.map(), true, null));
        assertThat(storage.readMap("viewfs://test/data/map.csv", null, QUIET)
                        .map()
                        .cells())
                .isEqualTo(oneMachine(Model.CG23, SPLIT, QUIET, csv).map().cells());
    }

    /** Each file has a third of the stars, and none has ids. The expected map comes from their degrees, in CSV. */
    @Test
    void parquetInRadiansOrHoursOrGalacticCoordinatesIsPlacedAsInDegrees() throws IOException {
        Path root = folder.resolve("frames");
        Stars.write(
                root.resolve("radians.parquet"),
                STARS.subList(0, 7000),
                Stars.column("ra", DataType.DOUBLE, "rad", star -> Math.toRadians(star.ra())),
                Stars.column("dec", DataType.DOUBLE, "rad", star -> Math.toRadians(star.dec())));
        Stars.write(
                root.resolve("hours.parquet"),
                STARS.subList(7000, 14_000),
                Stars.column("ra", DataType.DOUBLE, "hourangle", star -> star.ra() / 15),
                Stars.DEC);
        Stars.write(
                root.resolve("galactic.parquet"),
                STARS.subList(14_000, STARS.size()),
                Stars.column("l", DataType.DOUBLE, "deg", Star::l),
                Stars.column("b", DataType.DOUBLE, "deg", Star::b));
        Path degrees = Stars.write(folder.resolve("degrees.csv"), STARS, Stars.RA, Stars.DEC);
        spark.conf().set("fs.viewfs.mounttable.frames.link./data", root.toUri().toString());

        assertThat(job(Model.CG23, SPLIT, "viewfs://frames/data").map().cells())
                .isEqualTo(oneMachine(Model.CG23, SPLIT, QUIET, degrees).map().cells());
    }

    @Test
    void ofAHatsCollectionOnAnyFileSystemOnlyTheMainPartitionsAreRead() throws IOException {
        Path root = Stars.writeHats(folder.resolve("hats"), STARS);
        Files.writeString(root.resolve("stars/partition_info.csv"), "0,12\n", StandardOpenOption.APPEND);
        spark.conf().set("fs.viewfs.mounttable.hats.link./data", root.toUri().toString());

        MapJob.Result result = job(Model.CG23, SPLIT, "viewfs://hats/data");
        assertThat(result.rows()).isEqualTo(STARS.size());
        assertThat(result.map().cells())
                .isEqualTo(oneMachine(Model.CG23, SPLIT, QUIET, csv).map().cells());
        assertThat(warnings)
                .containsExactly(
                        "viewfs://hats/data/stars lacks 1 of the 13 partitions that it lists, such as Norder=0 Npix=12");
    }

    @Test
    void aLargeFileThatSparkWroteIsSharedAmongTasks() throws IOException {
        Path written = folder.resolve("by Spark");
        spark.read()
                .schema("source_id long, phot_g_mean_mag float, astrometric_matched_transits int, is_simulated boolean")
                .option("header", true)
                .csv(Stars.write(folder.resolve("ids.csv"), STARS, Stars.ID).toString())
                .write()
                .option("compression", "lz4")
                .option("parquet.block.size", 30_000)
                .parquet(written.toString());
        Path file = TableFiles.find(List.of(written), QUIET).get(0);
        assertThat(TableFile.of(new Input(file, "", ReadOptions.DEFAULT)).parts(50_000))
                .hasSizeGreaterThan(2);

        spark.conf().set("spark.sql.files.maxPartitionBytes", 50_000);
        try {
            assertSameAsOneMachine(Model.CG23, SPLIT, written);
        } finally {
            spark.conf().unset("spark.sql.files.maxPartitionBytes");
        }
        assertThat(oneMachine(Model.CG23, SPLIT, QUIET, written).map().cells())
                .isEqualTo(oneMachine(Model.CG23, SPLIT, QUIET, csv).map().cells());
    }

    @Test
    void anOutputIsFoundAmongTheFilesOfAFolderOrPattern() throws IOException {
        Path rows = Files.createDirectories(folder.resolve("kept"));
        String file = Files.writeString(rows.resolve("a.csv"), "rows").toString();
        spark.conf().set("fs.viewfs.mounttable.kept.link./data", rows.toUri().toString());
        Storage storage = Storage.of(spark);

        assertThat(storage.isAmong(file, List.of(rows.toString()))).isTrue();
        assertThat(storage.isAmong("viewfs://kept/data/a.csv", List.of("viewfs://kept/data/*")))
                .isTrue();
        assertThat(storage.isAmong(file, List.of(csv.toString()))).isFalse();
        assertThat(storage.isAmong(rows + "/map.csv", List.of(rows.toString()))).isFalse();
    }

    @Test
    void aFileWithNoTransitsOrNoTracersIsRefusedByName() throws IOException {
        Path lacking = Files.writeString(folder.resolve("lacking.csv"), "source_id,phot_g_mean_mag\n1,20\n");
        assertThatThrownBy(() -> job(Model.CG23, SPLIT, csv, lacking))
                .hasMessageContaining("lacking.csv has no column astrometric_matched_transits");

        Path bright = folder.resolve("bright");
        Stars.write(
                bright.resolve("part-0.parquet"),
                STARS.stream().filter(star -> star.transits() > 10).toList(),
                Stars.ID);
        assertThatThrownBy(() -> job(Model.CG23, SPLIT, csv, bright))
                .hasMessageMatching(".*bright/part-.*parquet has no tracers.*");
    }

    private void assertSameAsOneMachine(Model model, Tiling tiling, Path... files) throws IOException {
        List<String> expectedWarnings = new ArrayList<>();
        BuiltMap expected = oneMachine(model, tiling, Progress.warningsTo(expectedWarnings::add), files);
        assertThat(expected.map().maxOrder()).isGreaterThan(expected.map().minOrder());

        MapJob.Result result = job(model, tiling, (Object[]) files);
        assertThat(result.map().cells()).isEqualTo(expected.map().cells());
        assertThat(result.map().model()).isEqualTo(model);
        assertThat(result.rows()).isEqualTo(expected.rows());
        assertThat(result.tracers()).isEqualTo(expected.tracers());
        assertThat(result.isSimulated()).isTrue();
        assertThat(warnings.stream().map(warning -> warning.replace("file:/", "/")))
                .containsExactlyElementsOf(expectedWarnings);
    }

    private MapJob.Result job(Model model, Tiling tiling, Object... files) throws IOException {
        return new MapJob(spark, model, tiling, Map.of(), Progress.warningsTo(warnings::add))
                .run(Stream.of(files).map(String::valueOf).toList());
    }

    private static BuiltMap oneMachine(Model model, Tiling tiling, Progress progress, Path... files)
            throws IOException {
        try (WorkFolder work = WorkFolder.claim(folder.resolve("work"), "test")) {
            return new MapBuilder(model, tiling, work, 1)
                    .fromFiles(List.of(files), ReadOptions.DEFAULT.reportingTo(progress));
        }
    }

    /** As ESA has them: gzipped, under an ECSV header, and with null for a missing value. */
    private static Path asBulkFile(List<String> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        text.append("# %ECSV 1.0\n# ---\n# delimiter: ','\n# datatype:\n");
        try (Rows sky = new SimulatedSky().rows(1, 1)) {
            for (Column column : sky.columns()) {
                String type = Map.of(
                                DataType.LONG, "int64",
                                DataType.INT, "int32",
                                DataType.SHORT, "int16",
                                DataType.DOUBLE, "float64",
                                DataType.FLOAT, "float32",
                                DataType.BOOLEAN, "bool")
                        .getOrDefault(column.type(), "string");
                text.append("# -\n#   name: %s\n#   datatype: %s\n".formatted(column.name(), type));
            }
        }
        lines.forEach(
                line -> text.append(line.replaceAll("(?<=,)(?=,|$)", "null")).append('\n'));
        Path file = folder.resolve("GaiaSource_000000-786431.csv.gz");
        OutputFile.write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
        return file;
    }
}
