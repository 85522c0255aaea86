package org.gaiasel.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.map.MapCommand;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.ScanCountOption;
import org.gaiasel.cli.options.TableEndings;
import org.gaiasel.cli.options.TableFileOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.maps.StoredMap;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.loader.annotation.AnnotateOptions;
import org.gaiasel.loader.annotation.Annotator;
import org.gaiasel.loader.annotation.Annotator.Annotated;
import org.gaiasel.loader.annotation.Thinning;
import org.gaiasel.loader.map.MapSources;
import org.gaiasel.loader.samples.SampleSources;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "annotate",
        description = "Add the columns m10 and completeness to a table file, or keep the stars of a mock"
                + " that Gaia would see.")
public final class AnnotateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "IN",
            description = "A table with a G magnitude, and ra and dec, l and b, or source_id.")
    private Path input;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write. Its name ends in " + TableEndings.LIST + ".")
    private Path output;

    @Option(
            names = "--map",
            paramLabel = "SOURCE",
            description = "A map file, hpx7 or multi; then no database is needed. Default: the database's default map.")
    private @Nullable String mapSource;

    @Option(
            names = "--sample",
            paramLabel = "SOURCE",
            description =
                    "Also add sample_completeness. SOURCE is a sample's name, or else rvs or a file that sample load takes, which need no database.")
    private @Nullable String sampleSource;

    @Mixin
    private ThinOptions thinOptions;

    @Mixin
    private ScanCountOption scanCountOption;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private TableFileOptions fileOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        OutputFormat format = TableEndings.formatOf(output, spec.commandLine());
        modelOptions.requireMap(mapSource);
        Thinning thinning = thinOptions.of(input, spec.commandLine());
        String colour = fileOptions.takeColour();
        if (colour != null && sampleSource == null) {
            throw new ParameterException(spec.commandLine(), "--column colour= needs --sample");
        }
        NewMap map = mapSource != null
                ? modelOptions.labelled(
                        MapSources.standard(new ConsoleProgress()).read(mapSource, modelOptions.given()))
                : defaultMap();
        NamedSample sample = sampleSource == null ? null : sample(sampleSource);
        AnnotateOptions wanted =
                new AnnotateOptions(sample, colour, scanCountOption.read().orElse(null), thinning);

        Annotated done = new Annotator(map.name(), map.map(), map.isSimulated(), map.release())
                .annotate(input, fileOptions.toReadOptions(), wanted, output, format);
        System.err.printf(
                Locale.ROOT,
                "Wrote %s: %,d of %,d rows have a completeness, from the %smap %s%s and the columns %s%s.%n",
                output,
                done.withCompleteness(),
                done.rows(),
                map.isSimulated() ? "simulated " : "",
                map.name(),
                sample == null
                        ? ""
                        : ", the " + (sample.origin().isSimulated() ? "simulated " : "") + "sample " + sample.name(),
                String.join(", ", done.usedColumns()),
                ModelOptions.mention(map.map().model()));
        if (thinning != null && done.thinned() != null) {
            ThinOptions.report(thinning, done.thinned());
        }
        return 0;
    }

    private NamedSample sample(String source) {
        if (SampleSources.isFile(source) || source.matches(".*(/.*|\\.(h5|hdf5|csv|ecsv|fits|vot|gz))")) {
            return SampleSources.standard(new ConsoleProgress()).read(source);
        }
        try (Workspace workspace = databaseOptions.open()) {
            return new Samples(workspace.database().jdbi()).read(source);
        }
    }

    private NewMap defaultMap() {
        try (Workspace workspace = databaseOptions.open()) {
            StoredMap stored = MapCommand.store(workspace)
                    .readWithEntry(maps -> maps.stream()
                            .filter(MapEntry::isDefault)
                            .findFirst()
                            .orElseThrow(
                                    () -> new GaiaselException("no map is loaded; give --map hpx7, or --map FILE")));
            MapEntry entry = stored.entry();
            return new NewMap(
                    entry.name(), stored.map(), entry.origin(), entry.sha256(), entry.isSimulated(), entry.release());
        }
    }
}
