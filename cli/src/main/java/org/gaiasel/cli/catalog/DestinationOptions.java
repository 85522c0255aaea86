package org.gaiasel.cli.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import org.jspecify.annotations.Nullable;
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
            description = "The table to load into. Default: gaiadr3.gaia_source, or for rows of another release"
                    + " its own schema, as in gaiadr2.gaia_source.")
    private @Nullable TableName table;

    @Option(
            names = "--append",
            description = "Add the rows to those that the table has. Files that it has are skipped.")
    private boolean append;

    @Option(
            names = "--replace",
            description = "Replace the table. The old one stays in service until the new is complete.")
    private boolean replace;

    /** Returns the table that the user named, if any. */
    Optional<TableName> table() {
        return Optional.ofNullable(table);
    }

    TableName tableFor(List<Path> files, ReadOptions options) {
        return table().orElseGet(() -> Catalogues.defaultTable(files, options));
    }

    Mode mode() {
        if (append && replace) {
            throw new ParameterException(spec.commandLine(), "give either --append or --replace, not both");
        }
        return append ? Mode.APPEND : replace ? Mode.REPLACE : Mode.KEEP;
    }
}
