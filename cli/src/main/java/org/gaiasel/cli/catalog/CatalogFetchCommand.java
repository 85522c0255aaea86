package org.gaiasel.cli.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gaiasel.cli.options.ArchiveUseOptions;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.RemoteOptions;
import org.gaiasel.cli.options.ShutdownStack;
import org.gaiasel.cli.options.TableEndings;
import org.gaiasel.cli.options.TableFileOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.release.Release;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.RemoteCone;
import org.gaiasel.remote.TapClient;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "fetch", description = "Fetch the sources of a cone from a TAP service, into a table or a file.")
final class CatalogFetchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RemoteOptions remote;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write a file, and use no database. Its name ends in " + TableEndings.LIST + ".")
    private @Nullable Path output;

    @Mixin
    private DestinationOptions destination;

    @Mixin
    private TableFileOptions fileOptions;

    @Mixin
    private ArchiveUseOptions archiveUse;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        ReadOptions options = fileOptions.toReadOptions();
        RemoteCone sources = remote.sources(options.roles(), spec.commandLine());
        try (ShutdownStack shutdown = ShutdownStack.atExit()) {
            TapClient client = remote.client(archiveUse, shutdown);
            if (output == null) {
                load(client, sources, options.ofTable(sources.table()));
            } else {
                save(client, sources, output);
            }
        }
        return 0;
    }

    private void load(TapClient client, RemoteCone sources, ReadOptions options) {
        Mode mode = destination.mode();
        try (Workspace workspace = databaseOptions.openForLoading()) {
            Catalogues catalogues = new Catalogues(workspace.database().jdbi());
            Release expected =
                    options.release() == null ? Release.DR3 : options.release().release();
            catalogues.requireRoom(destination.table().orElse(Catalogues.defaultTable(expected)), mode);
            Path file = sources.fetchAll(client).file();
            System.err.println(catalogues
                    .load(List.of(file), destination.tableFor(List.of(file), options), mode, options)
                    .message());
        }
    }

    private void save(TapClient client, RemoteCone sources, Path file) throws IOException {
        if (Stream.of("--table", "--append", "--replace")
                .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
            throw new ParameterException(
                    spec.commandLine(), "--output writes a file; leave out --table, --append and --replace");
        }
        OutputFormat format = TableEndings.formatOf(file, spec.commandLine());
        OutputFile.requireWritable(file);
        QueryResult result = sources.fetchAll(client);
        System.err.printf(
                "Wrote %,d %srows to %s.%n", result.save(file, format), result.isSimulated() ? "simulated " : "", file);
    }
}
