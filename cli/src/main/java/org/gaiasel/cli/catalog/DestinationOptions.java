package org.gaiasel.cli.catalog;

import org.gaiasel.common.sql.TableName;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that puts sources into a table. */
final class DestinationOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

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

    TableName table() {
        return table;
    }

    Mode mode() {
        if (append && replace) {
            throw new ParameterException(spec.commandLine(), "give either --append or --replace, not both");
        }
        return append ? Mode.APPEND : replace ? Mode.REPLACE : Mode.KEEP;
    }
}
