package org.gaiasel.db.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.migrations.Migration;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.migrations.Template;

/** What {@link Schema#install} does, as a script for psql. Writing it needs no database. */
public final class InstallScript {
    private InstallScript() {}

    public static String text(Tiers.Choice tier, Tiers.Plans plans, List<String> readers) {
        return Template.INSTALL_SCRIPT.fill(Map.of(
                "latest", String.valueOf(Migrations.LATEST_VERSION),
                "begin", Template.BEGIN_SCRIPT.text() + Schema.admission(),
                "migrations", Migration.all().stream().map(InstallScript::step).collect(joining()),
                "functions", Tiers.script(tier, plans, readers)));
    }

    private static String step(Migration migration) {
        return Template.INSTALL_STEP.fill(Map.of(
                "version", String.valueOf(migration.version()),
                "sql", migration.sql(),
                "description", Sql.literal(migration.description()),
                "file", Sql.literal(migration.file()),
                "checksum", String.valueOf(migration.checksum())));
    }
}
