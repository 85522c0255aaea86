package org.gaiasel.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.TilingOptions;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The entry point for {@code spark-submit}. Exit status: 0 done, 1 failed, 2 wrong usage. */
@Command(
        name = "spark-submit gaiasel-spark.jar",
        description = "Compute a map from uncut Gaia rows on Apache Spark, with the options of gaiasel map build.",
        sortOptions = false)
public final class BuildCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files, folders or patterns: Parquet or CSV.")
    private List<String> files;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            required = true,
            description = "Ends in " + MapExport.ENDINGS + ".")
    private String output;

    @Mixin
    private TilingOptions tilingOptions;

    @Option(names = "--model", paramLabel = "MODEL.json", description = "The calibration. Default: the paper's.")
    private @Nullable String modelFile;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description = "The column that is source_id, ra, dec, g or transits.")
    private Map<Role, String> named = new EnumMap<>(Role.class);

    @Option(names = "--release", paramLabel = "NAME", description = "That of the rows. Default: as they tell.")
    private @Nullable Release release;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean wantsHelp;

    private BuildCommand() {}

    public static void main(String[] args) {
        int status = new CommandLine(new BuildCommand())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    System.err.println("gaiasel: " + describe(fault));
                    return ExitCode.SOFTWARE;
                })
                .execute(args);
        // YARN takes any call of exit for a failure.
        if (status != ExitCode.OK) {
            System.exit(status);
        }
    }

    /** Speaks only once Spark has stopped, or a warning would be lost in Spark's log. */
    @Override
    public Integer call() throws IOException {
        Tiling tiling = checkOptions();
        List<String> warnings = new ArrayList<>();
        MapJob.Result result;
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            result = build(spark, tiling, Progress.warningsTo(warnings::add));
        } finally {
            warnings.forEach(warning -> System.err.println("gaiasel: warning: " + warning));
        }
        System.err.printf(
                Locale.ROOT,
                "Found %,d tracers in %,d %srows. Wrote %s: %,d cells%s.%n",
                result.tracers(),
                result.rows(),
                result.isSimulated() ? "simulated " : "",
                output,
                result.map().cells().size(),
                result.release() == Release.DR3 ? "" : ", which describe Gaia " + result.release() + " and not DR3");
        return ExitCode.OK;
    }

    private MapJob.Result build(SparkSession spark, Tiling tiling, Progress progress) throws IOException {
        Storage storage = Storage.of(spark);
        storage.requireWritable(output);
        if (storage.isAmong(output, files)) {
            throw new ParameterException(
                    spec.commandLine(),
                    "gaiasel: the map would overwrite " + output + ", which is among the files to read");
        }
        ModelFile model = modelFile == null ? ModelFile.of(Model.CG23) : storage.readModel(modelFile, progress);
        MapJob.Result result = new MapJob(spark, model.model(), tiling, named, release, progress).run(files);
        storage.write(
                output,
                new MapExport(
                        Storage.stem(output),
                        result.map(),
                        result.isSimulated() || model.isSimulated(),
                        null,
                        result.release()));
        return result;
    }

    private Tiling checkOptions() {
        try {
            if (!MapExport.canWrite(Storage.local(output))) {
                throw new GaiaselException("the name " + output + " gives no format; end it in " + MapExport.ENDINGS);
            }
            return tilingOptions.toTiling();
        } catch (GaiaselException | IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "gaiasel: " + e.getMessage(), e);
        }
    }

    /** Spark wraps the fault of a task in several of its own. */
    private static String describe(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
                .filter(GaiaselException.class::isInstance)
                .findFirst()
                .map(Throwable::getMessage)
                .orElse(fault instanceof IOException io ? IoFaults.describe(io) : String.valueOf(fault.getMessage()));
    }
}
