package org.gaiasel.cli.service;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.map.MapLoadCommand;
import org.gaiasel.cli.options.ArchiveOptions;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.ModelOptions;
import org.gaiasel.cli.options.ShutdownStack;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.internal.Database;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.map.MapSources;
import org.gaiasel.tap.TapService;
import org.gaiasel.tap.query.QueryRole;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        description = "Serve TAP at /tap and a web page at /, until Ctrl-C.",
        footer = "%nEvery option is also a variable: --max-rows is GAIASEL_MAX_ROWS, and so on.")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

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

    @Option(
            names = "--query-db",
            paramLabel = "URL",
            order = 102,
            description = "Run the users' queries here: the same database under a role of install --grant, or a read"
                    + " replica of it. Jobs are still recorded in --db.")
    private @Nullable String queryUrl;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private ArchiveOptions archiveOptions;

    @Mixin
    private ServiceOptions serviceOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws InterruptedException {
        modelOptions.requireMap(mapSource);
        try (ShutdownStack shutdown = ShutdownStack.atExit()) {
            // The gateway reads its list of tables while the database starts.
            Optional<Gateway> gateway = archiveOptions
                    .settings()
                    .map(archive -> shutdown.own(() -> new Gateway(archive, new ConsoleProgress())));
            serve(gateway);
        }
        return ExitCode.OK;
    }

    private void serve(Optional<Gateway> gateway) throws InterruptedException {
        try (Workspace workspace = databaseOptions.openForLoading()) {
            if (workspace.database().isReplica()) {
                new ConsoleProgress()
                        .warn(workspace.database() + " is a read replica, which cannot record jobs, so only"
                                + " synchronous queries will work; give it as --query-db, and the primary as --db");
            }
            Supplier<TapService> start = serviceOptions.prepare(workspace, forQueries(workspace), gateway);
            if (mapSource != null) {
                MapLoadCommand.store(
                        modelOptions.labelled(
                                MapSources.standard(new ConsoleProgress()).read(mapSource, modelOptions.given())),
                        workspace,
                        false,
                        true);
            }
            if (!catalogueFiles.isEmpty()) {
                Catalogues catalogues = new Catalogues(workspace.database().jdbi());
                System.err.println(catalogues
                        .ensureLoaded(catalogueFiles(), new ConsoleProgress())
                        .message());
            }
            gateway.ifPresent(found -> ArchiveGreeting.print(found, workspace.database()));
            TapService service = start.get();
            System.err.println(service.availability().note());
            System.err.println("Give this URL to TOPCAT or pyvo, or open it in a browser. Ctrl-C stops the service.");
            System.out.println(service.tapUrl());
            service.awaitStop();
        }
    }

    private Database forQueries(Workspace workspace) {
        if (queryUrl == null) {
            return workspace.database();
        }
        Database database = Database.shared(queryUrl);
        QueryRole.require(database);
        return database;
    }

    /** The variable lists its files as PATH does. */
    private List<Path> catalogueFiles() {
        return spec.commandLine().getParseResult().hasMatchedOption("--catalog")
                ? catalogueFiles
                : Stream.of(catalogueFiles.get(0).toString().split(File.pathSeparator))
                        .map(Path::of)
                        .toList();
    }
}
