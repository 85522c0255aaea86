package org.gaiasel.tap.pages;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.gateway.Listing;
import org.gaiasel.tap.vosi.TapSchema;
import org.jdbi.v3.core.Handle;

/**
 * A recipe from {@code examples.adql}, fitted to the tables that are published.
 *
 * @param tables the published tables that the query names
 */
public record Example(String id, String name, String description, String query, List<String> tables) {
    private static final String COMMENT = "-- ";

    /** Those that need Gaia rows are left out if no table has any. */
    public static List<Example> all(Handle handle, Listing archive) {
        TapSchema schema = TapSchema.read(handle, archive);
        Optional<ExampleCatalogue> catalogue = ExampleCatalogue.atArchive(archive)
                .or(() -> ExampleCatalogue.find(handle, TapSchema.read(handle, Listing.UNKNOWN), archive));
        return Stream.of(Sql.file(Example.class, "examples.adql").split("(\r?\n){2}"))
                .filter(block -> catalogue.isPresent() || !block.contains(ExampleCatalogue.PLACE))
                .map(block -> catalogue.map(found -> found.fitted(block)).orElse(block))
                .map(block -> parse(block, schema))
                .toList();
    }

    /** A block is a comment with an id and a name, more comments that describe it, and then the query. */
    private static Example parse(String block, TapSchema schema) {
        List<String> comments = block.lines()
                .takeWhile(line -> line.startsWith(COMMENT))
                .map(line -> line.substring(COMMENT.length()))
                .toList();
        String[] title = comments.get(0).split(": ", 2);
        String query = block.lines().skip(comments.size()).collect(joining("\n"));
        return new Example(
                title[0],
                title[1],
                comments.stream().skip(1).collect(joining(" ")),
                query,
                schema.tables().stream()
                        .map(TapSchema.Table::tableName)
                        .filter(table -> (query.replace('\n', ' ') + " ").contains(" " + table + " "))
                        .toList());
    }
}
