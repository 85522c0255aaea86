package org.gaiasel.cli.calibrate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaiasel.calibration.ratios.CountTables;
import org.gaiasel.calibration.ratios.DeepCatalogue;
import org.gaiasel.calibration.ratios.RatioCounter;
import org.gaiasel.calibration.ratios.Recipe;
import org.gaiasel.cli.options.TableEndings;
import org.gaiasel.cli.options.TableFileOptions;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.common.OutputFile;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.internal.Bins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "ratios", description = "Measure Gaia's completeness against a deeper catalogue, by patch and G.")
final class CalibrateRatiosCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--gaia",
            paramLabel = "FILE",
            required = true,
            description = "Uncut Gaia rows, wherever the deep catalogue has any.")
    private Path gaia;

    @Option(
            names = "--deep",
            paramLabel = "FILE",
            required = true,
            description = "The deeper catalogue: ra, dec, r and i.")
    private Path deep;

    @Option(names = "--output", paramLabel = "CSV", required = true, description = "The table of ratios to write.")
    private Path output;

    @Option(names = "--patches", paramLabel = "CSV", description = "Also write each patch's colour transformation.")
    private @Nullable Path patches;

    @Option(
            names = "--deep-column",
            paramLabel = "ROLE=NAME",
            description = "The column of the deep catalogue that is ra, dec, r or i, if its name does not tell.")
    private Map<DeepCatalogue.Quantity, String> deepColumns = new EnumMap<>(DeepCatalogue.Quantity.class);

    @Option(
            names = "--patch-size",
            paramLabel = "WxH",
            defaultValue = "18x7.2",
            description = "In arcmin, along ra and dec; one number gives squares. Default: ${DEFAULT-VALUE}.")
    private String patchSize;

    @Option(
            names = "--split-at",
            paramLabel = "N",
            defaultValue = "10000",
            description =
                    "Halve a patch that has at least this many Gaia sources, up to three times. Default: ${DEFAULT-VALUE}.")
    private int splitAt;

    @Option(
            names = "--match-radius",
            paramLabel = "ARCSEC",
            defaultValue = "1",
            description = "The farthest that a Gaia source may be from its match. Default: ${DEFAULT-VALUE}.")
    private double radius;

    @Option(
            names = "--max-difference",
            paramLabel = "MAG",
            defaultValue = "1",
            description = "Drop a match whose r and G differ by more than this. Default: ${DEFAULT-VALUE}.")
    private double maxDifference;

    @Option(
            names = "--g-bins",
            paramLabel = "FROM:TO:WIDTH",
            defaultValue = "15:23:0.2",
            description = "The bins of G. Default: ${DEFAULT-VALUE}.")
    private String bins;

    @Option(
            names = "--max-transits",
            paramLabel = "N",
            defaultValue = "10",
            description = "The most astrometric_matched_transits that a tracer of M10 has. Default: ${DEFAULT-VALUE}.")
    private int maxTransits;

    @Option(
            names = "--min-tracers",
            paramLabel = "N",
            defaultValue = "20",
            description = "Leave out a patch that has fewer tracers than this. Default: ${DEFAULT-VALUE}.")
    private int minTracers;

    @Mixin
    private TableFileOptions fileOptions;

    @Override
    public Integer call() throws IOException {
        Recipe recipe = Usage.checking(
                spec,
                () -> new Recipe(
                        Recipe.grid(patchSize),
                        splitAt,
                        radius,
                        maxDifference,
                        Bins.parse(bins),
                        maxTransits,
                        minTracers));
        OutputFormat format = TableEndings.formatOf(output, spec.commandLine());
        OutputFormat patchesFormat = patches == null ? format : TableEndings.formatOf(patches, spec.commandLine());
        Usage.requireDistinct(spec, gaia, output, patches);
        Usage.requireDistinct(spec, deep, output, patches);
        Stream.of(output, patches).filter(Objects::nonNull).forEach(OutputFile::requireWritable);

        ReadOptions options = fileOptions.toReadOptions();
        CountTables counts = new RatioCounter(recipe, options.progress())
                .count(gaia, options, new DeepCatalogue(deep, options, deepColumns));
        counts.writeRatios(output, format);
        if (patches != null) {
            counts.writePatches(patches, patchesFormat);
        }
        System.err.println("Wrote " + output + ": " + counts.summary());
        return 0;
    }
}
