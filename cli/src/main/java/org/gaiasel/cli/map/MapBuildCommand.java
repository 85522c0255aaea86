package org.gaiasel.cli.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaiasel.cli.catalog.CatalogCommand;
import org.gaiasel.cli.options.ArchiveUseOptions;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.RemoteOptions;
import org.gaiasel.cli.options.ShutdownStack;
import org.gaiasel.cli.options.TableFileOptions;
import org.gaiasel.cli.options.Usage;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.Folders;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.TilingOptions;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.build.BuiltMap;
import org.gaiasel.loader.build.MapBuilder;
import org.gaiasel.loader.build.TableBuilder;
import org.gaiasel.loader.build.TracerThreshold;
import org.gaiasel.loader.build.WorkFolder;
import org.gaiasel.remote.RemoteCone;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "build", description = "Compute a map from uncut Gaia rows, and store it or write it to a file.")
final class MapBuildCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "0..*", description = TableFileOptions.FILES)
    private List<Path> files = List.of();

    @Option(
            names = "--table",
            paramLabel = "SCHEMA.TABLE",
            converter = CatalogCommand.TableNames.class,
            description = "Take the rows from this table or view, and compute on the server.")
    private @Nullable TableName table;

    @ArgGroup(exclusive = false)
    private @Nullable RemoteOptions remote;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What to call the map. Needed unless --output is given.")
    private @Nullable String name;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description =
                    "Write the map to this file instead of the database. Its name ends in " + MapExport.ENDINGS + ".")
    private @Nullable Path output;

    @Option(names = "--default", description = "Make it the default map. The first map always is.")
    private boolean makeDefault;

    @Option(names = "--replace", description = "Replace a different map of the same name.")
    private boolean replace;

    @Mixin
    private TilingOptions tilingOptions;

    @Option(
            names = "--max-transits",
            paramLabel = "N",
            description =
                    "The most astrometric_matched_transits that a tracer may have. Default: the model's; the paper's is 10.")
    private @Nullable Integer maxTransits;

    @Mixin
    private ModelOptions modelOptions;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use for files. Default: all.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--work-dir",
            paramLabel = "DIR",
            description = "Where to keep tracers and cells until the map is done. The same command"
                    + " resumes from there. Default: builds in gaiasel's cache folder.")
    private Path workDir = Folders.cache().resolve("builds");

    @Mixin
    private TableFileOptions fileOptions;

    @Mixin
    private ArchiveUseOptions archiveUse;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        Tiling tiling = Usage.checking(spec, tilingOptions::toTiling);
        ReadOptions options = fileOptions.toReadOptions();
        Model given = modelOptions.orPapers();
        int transits = maxTransits != null ? maxTransits : given.maxTransits();
        Model model = Usage.checking(spec, () -> TracerThreshold.apply(given, transits, options.progress()));
        if (output != null) {
            OutputFile.requireWritable(output);
        }

        // The database is opened first, so that a wrong URL does not show only after hours of work.
        try (Workspace workspace = output == null ? databaseOptions.openForLoading() : null) {
            if (workspace != null) {
                warnIfNameIsTaken(workspace, options.progress());
            }
            try (WorkFolder work = WorkFolder.claim(workDir, mapName())) {
                MapBuilder builder = new MapBuilder(model, tiling, work, threads);
                BuiltMap built = table != null
                        ? fromTable(table, model, tiling, work, options)
                        : remote != null ? fromCone(remote, builder, options) : builder.fromFiles(files, options);
                deliver(built, workspace);
                work.finish();
            }
        }
        return 0;
    }

    private BuiltMap fromCone(RemoteOptions from, MapBuilder builder, ReadOptions options) {
        RemoteCone cone = from.sources(options.roles(), spec.commandLine());
        try (ShutdownStack shutdown = ShutdownStack.atExit()) {
            return builder.fromCone(cone, from.client(archiveUse, shutdown), options);
        }
    }

    private BuiltMap fromTable(TableName from, Model model, Tiling tiling, WorkFolder work, ReadOptions options) {
        try (Workspace workspace = databaseOptions.open()) {
            return new TableBuilder(model, tiling, workspace.database().jdbi(), work).fromTable(from, options);
        }
    }

    private void deliver(BuiltMap built, @Nullable Workspace workspace) throws IOException {
        System.err.println(built.summary());
        NewMap map = modelOptions.labelled(built.named(mapName()));
        if (workspace != null) {
            MapLoadCommand.store(map, workspace, replace, makeDefault);
        } else if (output != null) {
            new MapExport(map.name(), map.map(), map.isSimulated(), null, map.release()).write(output);
            System.err.printf(
                    "Wrote %s: %,d cells, %s of the sky%s.%s%n",
                    output,
                    map.map().cells().size(),
                    MapCommand.percent(map.map().skyFraction()),
                    ModelOptions.mention(map.map().model()),
                    map.isSimulated() ? " Its sky is simulated." : "");
        }
    }

    private String mapName() {
        return name != null || output == null ? String.valueOf(name) : MapFile.stem(output);
    }

    private boolean isAmongFiles(Path target) throws IOException {
        if (Files.exists(target)) {
            for (Path file : TableFiles.find(files, Progress.warningsTo(givenWhenTheyAreRead -> {}))) {
                if (Files.exists(file) && Files.isSameFile(file, target)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Only a warning, since building the same map again is no fault, and that shows only at the end. */
    private void warnIfNameIsTaken(Workspace workspace, Progress progress) {
        if (!replace
                && MapCommand.store(workspace).list().stream()
                        .anyMatch(map -> map.name().equals(name))) {
            progress.warn("a map is already named " + name + "; without --replace, a different one will be refused");
        }
    }

    private void checkOptions() throws IOException {
        require(
                Stream.of(!files.isEmpty(), table != null, remote != null)
                                .filter(isGiven -> isGiven)
                                .count()
                        == 1,
                "give the rows either as files, as --table, or as --tap with --cone");
        require(name != null || output != null, "give --name to store the map, or --output to write it to a file");
        NewMap.requireName(mapName());
        require(threads >= 1 && threads <= 1024, "--threads must be from 1 to 1024, not " + threads);
        if (output != null) {
            require(
                    MapExport.canWrite(output),
                    "the name " + output + " gives no format; end it in " + MapExport.ENDINGS);
            require(!makeDefault, "--default is for a map in the database; leave out --output");
            require(
                    !isAmongFiles(output),
                    "the map would overwrite " + output
                            + ", which is among the files to read; choose another --output");
        }
    }

    private void require(boolean isMet, String message) {
        if (!isMet) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
