package org.gaiasel.cli.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.map.MapCommand;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.TableEndings;
import org.gaiasel.cli.options.TableFileOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.maps.MapEntry;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.maps.StoredMap;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.loader.annotation.Annotator;
import org.gaiasel.loader.annotation.Annotator.Annotated;
import org.gaiasel.loader.map.MapSources;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "annotate", description = "Copy a table file, adding the columns m10 and completeness.")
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
        NewMap map = mapSource != null
                ? modelOptions.labelled(
                        MapSources.standard(new ConsoleProgress()).read(mapSource, modelOptions.given()))
                : defaultMap();

        Annotated done = new Annotator(map.name(), map.map(), map.isSimulated(), map.release())
                .annotate(input, fileOptions.toReadOptions(), output, format);
        System.err.printf(
                Locale.ROOT,
                "Wrote %s: %,d of %,d rows have a completeness, from the %smap %s and the columns %s%s.%n",
                output,
                done.withCompleteness(),
                done.rows(),
                map.isSimulated() ? "simulated " : "",
                map.name(),
                String.join(", ", done.usedColumns()),
                ModelOptions.mention(map.map().model()));
        return 0;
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
