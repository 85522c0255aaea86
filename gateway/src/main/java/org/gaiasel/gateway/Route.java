package org.gaiasel.gateway;

import java.util.List;
import java.util.Optional;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.common.sql.PublishedTable;

/**
 * Where a query goes.
 *
 * @param statement its tree, unless our grammar refuses it
 * @param localTables the published tables that it may name, without those that the archive hides
 * @param archiveTables those of the archive that it names
 * @param warnings what its reader must know about the choice
 */
public record Route(
        Kind kind,
        Optional<Statement> statement,
        List<PublishedTable> localTables,
        List<PublishedTable> archiveTables,
        List<String> warnings) {
    /** Who answers. */
    public enum Kind {
        LOCAL,
        FORWARD,
        /** Both, by the plan {@code split} or {@code ship}. */
        DIVIDED
    }

    /** Whether the query names a local table. */
    public boolean names(PublishedTable table) {
        return statement.stream()
                .flatMap(tree -> Mentions.of(tree).tables().stream())
                .anyMatch(path -> Mentions.fits(path, table));
    }

    public Route with(List<PublishedTable> otherLocalTables) {
        return new Route(kind, statement, otherLocalTables, archiveTables, warnings);
    }
}
