package org.gaiasel.loader.catalog;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.RowPositions;

/** What a load tells the user about one file's columns and release. */
record LoadReport(Sources sources, Progress progress) {

    /** Says which columns have roles, and why. One file speaks for all. */
    void explain() {
        Roles roles = sources.roles();
        RoleReport report = new RoleReport(roles);
        if (sources.places().containsKey(Role.RA)) {
            RowPositions.of(sources.checked().rows(), roles).map(report::choice).ifPresent(progress::note);
        }
        for (Role role : List.of(Role.SOURCE_ID, Role.G)) {
            if (sources.places().containsKey(role)) {
                report.choice(role).ifPresent(progress::note);
            }
        }
        if (sources.isGaia() || roles.release().isPresent()) {
            progress.note(report.release());
        }
        report.warnings(Set.of(Role.RA)).forEach(this::warn);
        // Another survey's table is expected to have its own ids and bands.
        report.warnings(Set.of(Role.SOURCE_ID, Role.G))
                .forEach(sources.isGaia() ? this::warn : text -> progress.note(sources.file() + ": " + text));
    }

    /** Lists the changes of name that a query would notice, which letter case is not. */
    void warnOfRenaming() {
        List<Column> written = sources.roles().columns();
        List<String> changes = IntStream.range(0, written.size())
                .filter(i -> !written.get(i)
                        .name()
                        .equalsIgnoreCase(sources.columns().get(i).name()))
                .mapToObj(i -> written.get(i).name() + " as "
                        + sources.columns().get(i).name())
                .toList();
        if (!changes.isEmpty()) {
            warn("columns take the Gaia archive's names: " + String.join(", ", changes));
        }
    }

    void warnOfRelease(TableName table) {
        sources.roles()
                .release()
                .filter(clue -> !clue.release().hasSourcesOf(Release.DR3))
                .ifPresent(clue ->
                        warn(("its rows are from Gaia %s, but the published selection function is that of Gaia DR3."
                                        + " %s records this, and a query that takes their completeness from a map of DR3 gets a warning")
                                .formatted(clue.release(), table)));
    }

    /** Only once the rows have been read. */
    void warnOfSentinels() {
        RoleReport.sentinels(sources.checked().gSentinels()).ifPresent(this::warn);
    }

    private void warn(String message) {
        progress.warn(sources.file() + ": " + message);
    }
}
