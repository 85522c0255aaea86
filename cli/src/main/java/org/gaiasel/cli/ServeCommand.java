package org.gaiasel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.map.MapSources;
import org.gaiasel.tap.TapService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Serve TAP at /tap and a web page at /, until Ctrl-C.",
        footer = "%nThe address, folders and limits are also variables: --max-rows is GAIASEL_MAX_ROWS, and so on.")
final class ServeCommand implements Callable<Integer> {
    @Option(
            names = "--map",
            paramLabel = "SOURCE",
            order = 1,
            description = "A map to load and make the default: a file, or hpx7 or multi for a published one.")
    private @Nullable String mapSource;

    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            order = 2,
            arity = "1..*",
            description = "Gaia rows to load into gaiadr3.gaia_source, unless it holds these files already.")
    private List<Path> catalogueFiles = new ArrayList<>();

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private ServiceOptions serviceOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws InterruptedException {
        modelOptions.requireMap(mapSource);
        try (Workspace workspace = databaseOptions.openForLoading()) {
            Supplier<TapService> start = serviceOptions.prepare(workspace);
            if (mapSource != null) {
                MapLoadCommand.store(
                        MapSources.standard(new ConsoleProgress()).read(mapSource, modelOptions.given()),
                        workspace,
                        false,
                        true);
            }
            if (!catalogueFiles.isEmpty()) {
                Catalogues catalogues = new Catalogues(workspace.database().jdbi());
                System.err.println(catalogues
                        .ensureLoaded(catalogueFiles, new ConsoleProgress())
                        .message());
            }
            TapService service = start.get();
            System.err.println(service.availability().note());
            System.err.println("Give this URL to TOPCAT or pyvo, or open it in a browser. Ctrl-C stops the service.");
            System.out.println(service.tapUrl());
            service.awaitStop();
        }
        return ExitCode.OK;
    }
}
