package org.gaiasel.cli;

import java.nio.file.Path;
import java.util.List;
import org.gaiasel.db.internal.tables.TableName;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "load", description = "Load files into a table, index it, and publish it in TAP.")
final class CatalogLoadCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "CSV, ECSV, VOTable or FITS, plain or gzipped, or Parquet. Several files must have the same columns.")
    private List<Path> files;

    @Option(
            names = "--table",
            paramLabel = "SCHEMA.TABLE",
            converter = CatalogCommand.TableNames.class,
            description = "The table to load into. Default: ${DEFAULT-VALUE}.")
    private TableName table = Catalogues.DEFAULT_TABLE;

    @Option(
            names = "--append",
            description = "Add the rows to those that the table has. Files that it has are skipped.")
    private boolean append;

    @Option(
            names = "--replace",
            description = "Replace the table. The old one stays in service until the new is complete.")
    private boolean replace;

    @Mixin
    private TableFileOptions fileOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        if (append && replace) {
            throw new ParameterException(spec.commandLine(), "give either --append or --replace, not both");
        }
        Mode mode = append ? Mode.APPEND : replace ? Mode.REPLACE : Mode.KEEP;
        ReadOptions options = fileOptions.toReadOptions();
        try (Workspace workspace = databaseOptions.openForLoading()) {
            System.err.println(new Catalogues(workspace.database().jdbi())
                    .load(files, table, mode, options)
                    .message());
        }
    }
}
