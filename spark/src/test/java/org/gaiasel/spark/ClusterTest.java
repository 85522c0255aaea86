package org.gaiasel.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.sql.SparkSession;
import org.gaiasel.common.Progress;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.build.BuiltMap;
import org.gaiasel.loader.build.MapBuilder;
import org.gaiasel.loader.build.WorkFolder;
import org.gaiasel.spark.Stars.Star;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A standalone cluster of a master and two workers, which reads and writes a real HDFS. */
class ClusterTest {
    private static final Progress QUIET = Progress.warningsTo(warning -> {});
    private static final List<String> WORKERS = List.of("survivor", "victim");

    @TempDir
    private Path folder;

    /** Takes a map, a table and a folder, into which it writes the functions' values for each row. */
    public static final class Annotate {
        private Annotate() {}

        public static void main(String[] names) throws Exception {
            try (SparkSession spark = SparkSession.builder().getOrCreate()) {
                SparkFunctions.of(spark).load(names[0]);
                spark.read()
                        .parquet(names[1])
                        .repartition(8)
                        .selectExpr(
                                "source_id",
                                "gaiasel_completeness(ra, dec, 21.0)",
                                "gaiasel_m10_by_id(source_id) AS m10")
                        .write()
                        .csv(names[2]);
            }
        }
    }

    @Test
    void theFunctionsAnswerAndABuildOutlivesAWorker() throws Exception {
        assumeTrue(Effort.of(0, 1) == 1, "runs under tests/soak/run");
        List<Star> stars = Stars.simulated(300_000);
        Path data = folder.resolve("data");
        Stars.writeHats(data.resolve("hats"), stars);
        List<Star> few = stars.subList(0, 20_000);
        Stars.write(data.resolve("few.parquet"), few, Stars.ID, Stars.RA, Stars.DEC);
        BuiltMap expected = onOneMachine(Stars.write(folder.resolve("all.csv"), stars, Stars.ID));
        new MapExport("expected", expected.map(), true, null).write(data.resolve("expected.fits"));

        try (SparkProcesses processes = new SparkProcesses(folder.resolve("spark"))) {
            String master = startMaster(processes);
            List<Process> workers = new ArrayList<>();
            for (String name : WORKERS) {
                workers.add(processes.start(
                        name,
                        "org.apache.spark.deploy.worker.Worker",
                        words("--host 127.0.0.1 --webui-port 0 --cores 1 --memory 512m " + master)));
            }
            String hdfs = startHdfs(processes);
            try (FileSystem files = FileSystem.newInstance(URI.create(hdfs), new Configuration())) {
                files.copyFromLocalFile(Storage.path(data.toString()), Storage.path("/data"));

                String names = "%1$s/data/expected.fits %1$s/data/few.parquet %1$s/values".formatted(hdfs);
                finish(processes, submit(processes, master, Annotate.class, names));
                files.copyToLocalFile(false, Storage.path("/values"), Storage.path(folder + "/values"), true);
                assertValues(folder.resolve("values"), few, expected.map());

                Process build = submit(
                        processes,
                        master,
                        BuildCommand.class,
                        "%1$s/data/hats --method fill --orders 2:7 --output %1$s/built.fits".formatted(hdfs));
                // By then the victim holds tracers that no other process has.
                Pattern finished = Pattern.compile(
                        "Finished task .* in stage 0\\.0 .*\\(executor " + executor(processes, build) + "\\)");
                processes.await(
                        "driver",
                        build,
                        () -> finished.matcher(processes.log("driver")).find());
                SparkProcesses.kill(workers.get(1));
                assertThat(finish(processes, build))
                        .contains("Lost executor")
                        .containsPattern("Resubmitted|FetchFailed")
                        .contains(String.format(
                                Locale.ROOT, "Found %,d tracers in 300,000 simulated rows", expected.tracers()))
                        .doesNotContain("gaiasel: warning");
                files.copyToLocalFile(false, Storage.path("/built.fits"), Storage.path(folder + "/built.fits"), true);
            }
        }
        assertThat(cellsIn(folder.resolve("built.fits")))
                .hasSizeGreaterThan(1000)
                .isEqualTo(cellsIn(data.resolve("expected.fits")));
    }

    private BuiltMap onOneMachine(Path rows) {
        try (WorkFolder work = WorkFolder.claim(folder.resolve("work"), "expected")) {
            return new MapBuilder(Model.CG23, new Tiling(Tiling.Method.FILL, 2, 7, 20), work, 1)
                    .fromFiles(List.of(rows), ReadOptions.DEFAULT);
        }
    }

    private static List<M10Map.Cell> cellsIn(Path file) {
        return MapFile.read(file, "map", MapOptions.NONE, QUIET).map().cells();
    }

    private static void assertValues(Path written, List<Star> stars, M10Map map) throws Exception {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> parts = Files.list(written)) {
            for (Path part : parts.toList()) {
                lines.addAll(Files.readAllLines(part));
            }
        }
        SelectionFunction java = SelectionFunction.of(map);
        assertThat(lines.stream().sorted().toList())
                .isEqualTo(stars.stream()
                        .map(star -> star.id() + "," + java.completeness(star.ra(), star.dec(), 21) + ","
                                + java.m10ById(star.id()))
                        .map(line -> line.replace("NaN", ""))
                        .sorted()
                        .toList());
    }

    private static String startMaster(SparkProcesses processes) throws Exception {
        int port = ScratchServer.freePort();
        Process master = processes.start(
                "master",
                "org.apache.spark.deploy.master.Master",
                words("--host 127.0.0.1 --webui-port 0 --port " + port));
        processes.await("master", master, () -> processes.log("master").contains("ALIVE"));
        return "spark://127.0.0.1:" + port;
    }

    private static String startHdfs(SparkProcesses processes) throws Exception {
        int port = ScratchServer.freePort();
        Process hdfs = processes.start(
                "hdfs",
                "org.apache.hadoop.test.MiniDFSClusterManager",
                words("-format -writeDetails ready -nnport " + port));
        processes.await(
                "hdfs", hdfs, () -> Files.exists(processes.folder("hdfs").resolve("ready")));
        return "hdfs://127.0.0.1:" + port;
    }

    /** The job starts once both workers have an executor for it. */
    private static Process submit(SparkProcesses processes, String master, Class<?> main, String arguments)
            throws Exception {
        List<String> words = new ArrayList<>();
        LocalSpark.SETTINGS.forEach((name, value) -> words.addAll(List.of("--conf", name + "=" + value)));
        for (String setting : List.of(
                "spark.cores.max=2",
                "spark.executor.memory=512m",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=10min",
                "spark.log.level=INFO",
                "spark.shuffle.io.maxRetries=0")) {
            words.addAll(List.of("--conf", setting));
        }
        String[] jars = processes.ourJars().split(",", 2);
        words.addAll(List.of("--master", master, "--class", main.getName(), "--jars", jars[1], jars[0]));
        words.addAll(List.of(arguments.split(" ", -1)));
        return processes.start("driver", "org.apache.spark.deploy.SparkSubmit", words.toArray());
    }

    /** Returns the number of the victim's executor for the second application. */
    private static String executor(SparkProcesses processes, Process driver) throws Exception {
        Pattern launch = Pattern.compile("Asked to launch executor app-\\d+-0001/(\\d+)");
        processes.await(
                "victim", driver, () -> launch.matcher(processes.log("victim")).find());
        return launch.matcher(processes.log("victim"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String finish(SparkProcesses processes, Process driver) throws Exception {
        processes.await("driver", driver, () -> !driver.isAlive());
        assertThat(driver.exitValue()).as(processes.log("driver")).isZero();
        return processes.log("driver");
    }

    private static Object[] words(String text) {
        return text.split(" ", -1);
    }
}
