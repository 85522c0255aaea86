package org.gaiasel.cli.catalog;

import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.loader.catalog.host.Publisher;
import org.gaiasel.loader.catalog.host.Publisher.Publication;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = "Serve a table or view that the database already has, without copying or altering it.",
        footer = "%nPublish it again after its columns, descriptions or indexes change.")
final class CatalogPublishCommand implements Runnable {
    @Parameters(paramLabel = "SCHEMA.TABLE", description = "The table or view, as SQL names it.")
    private String name;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public void run() {
        try (Workspace workspace = databaseOptions.openForLoading()) {
            Publication publication = new Publisher(workspace.database().jdbi()).publish(name);
            PublishedTable table = publication.table();
            System.err.printf(
                    "Published %s: %d columns, %d of them described.%n",
                    table.name(),
                    table.columns().size(),
                    table.columns().stream()
                            .filter(stored -> stored.column().description() != null)
                            .count());
            System.err.println(
                    table.skyIndex()
                            .map(index -> "Cones on " + index + ".")
                            .orElse(
                                    "It has no pgSphere or q3c index that this role can use, so a cone reads the whole table."));
            if (!publication.missingGrants().isEmpty()) {
                System.err.println("For the query roles to read it, have the owner run:");
                publication.missingGrants().forEach(grant -> System.err.println("  " + grant));
            }
        }
    }

    @Command(name = "unpublish", description = "Stop serving a table or view. It stays in the database.")
    static final class Undo implements Runnable {
        @Parameters(paramLabel = "SCHEMA.TABLE", description = "The table or view, as SQL names it.")
        private String name;

        @Mixin
        private DatabaseOptions databaseOptions;

        @Override
        public void run() {
            try (Workspace workspace = databaseOptions.open()) {
                System.err.println(new Publisher(workspace.database().jdbi()).unpublish(name)
                        + " is no longer published. It stays in the database.");
            }
        }
    }
}
