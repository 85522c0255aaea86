package org.gaiasel.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.TableEndings;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.loader.simulation.SimulatedSurvey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "simulate", description = "Write Gaia-like rows of an invented sky whose true M10 is known.")
public final class SimulateCommand implements Callable<Integer> {
    private static final int DEFAULT_FIELDS = 100;

    @Spec
    private CommandSpec spec;

    @Option(names = "--rows", paramLabel = "N", required = true, description = "How many sources to draw.")
    private long rows;

    @Option(
            names = "--seed",
            paramLabel = "S",
            defaultValue = "1",
            description = "Decides which sources are drawn. Default: ${DEFAULT-VALUE}.")
    private long seed;

    @Option(
            names = "--true-map",
            paramLabel = "FILE",
            description = "Also write the sky's true M10 at order 7. The name ends in " + MapExport.ENDINGS + ".")
    private @Nullable Path trueMap;

    @Option(
            names = "--deep",
            paramLabel = "FILE",
            description =
                    "Draw the sources in small fields, and write a deeper catalogue of those for calibrate ratios.")
    private @Nullable Path deep;

    @Option(
            names = "--fields",
            paramLabel = "N",
            description = "With --deep: how many fields of 18 by 7.2 arcmin. Default: " + DEFAULT_FIELDS + ".")
    private @Nullable Integer fields;

    @Mixin
    private ModelOptions modelOptions;

    @Parameters(paramLabel = "OUT", description = "The file to write. Its name ends in " + TableEndings.LIST + ".")
    private Path output;

    @Override
    public Integer call() throws IOException {
        if (rows < 0 || rows > SimulatedSky.MAX_ROWS) {
            throw wrongUsage("--rows must be from 0 to " + SimulatedSky.MAX_ROWS + ", not " + rows);
        }
        OutputFormat format = TableEndings.formatOf(output, spec.commandLine());
        if (trueMap != null && !MapExport.canWrite(trueMap)) {
            throw wrongUsage("the name " + trueMap + " gives no format for a map; end it in " + MapExport.ENDINGS);
        }
        if (fields != null && deep == null) {
            throw wrongUsage("--fields needs --deep");
        }
        OutputFormat deepFormat = deep == null ? format : TableEndings.formatOf(deep, spec.commandLine());
        Usage.requireDistinct(spec, output, trueMap, deep);

        SimulatedSky sky = new SimulatedSky(modelOptions.orPapers());
        SimulatedSurvey survey =
                deep == null ? null : sky.survey(Objects.requireNonNullElse(fields, DEFAULT_FIELDS), rows, seed);
        write(survey == null ? sky.rows(rows, seed) : survey.gaiaRows(), output, format);
        System.err.printf("Wrote %,d simulated sources to %s. They are not Gaia data.%n", rows, output);
        if (survey != null && deep != null) {
            write(survey.deepRows(), deep, deepFormat);
            System.err.println("Wrote the simulated deep catalogue of their fields to " + deep + ".");
        }
        if (trueMap != null) {
            new MapExport("simulated", sky.trueMap(), true, null).write(trueMap);
            System.err.println("Wrote their true map to " + trueMap + ".");
        }
        return 0;
    }

    private void write(Rows table, Path file, OutputFormat format) throws IOException {
        List<Info> infos = List.of(
                Info.of("seed", Long.toString(seed)),
                Info.of("model", modelOptions.orPapers().name()));
        OutputFile.write(
                file, out -> format.write(table, new Heading("simulated", SimulatedSky.DESCRIPTION, infos), out));
    }

    private ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
