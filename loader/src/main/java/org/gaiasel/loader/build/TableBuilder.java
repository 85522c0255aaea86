package org.gaiasel.loader.build;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.tracers.Census;
import org.gaiasel.common.tracers.Omissions;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.db.internal.DatabaseFaults;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.TracerColumns;
import org.gaiasel.formats.table.gaia.TracerRows;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Builds a map from a table or a view. The server does the work, only reads, and sends nothing but counts and cells. */
public record TableBuilder(Model model, Tiling tiling, Jdbi jdbi, WorkFolder work) {
    public BuiltMap fromTable(TableName table, ReadOptions options) {
        return fromTable(table, options, Spill.MOST_IN_A_RUN);
    }

    /** Asks the server for the medians of this many tracers at once, and holds this many cells in memory. */
    BuiltMap fromTable(TableName table, ReadOptions options, int atOnce) {
        return jdbi.inTransaction(handle -> {
            Statements.run(handle, Sql.file(TableBuilder.class, "settings.sql"));
            try {
                return build(handle, table, options, atOnce);
            } catch (SQLException e) {
                throw new GaiaselException(table + ": " + DatabaseFaults.describe(e), e);
            }
        });
    }

    private BuiltMap build(Handle handle, TableName table, ReadOptions options, int atOnce) throws SQLException {
        Progress progress = options.progress();
        String name = table.toString();
        Optional<PublishedTable> published = PublishedTables.find(handle, table);
        Roles roles = new TableStart(handle, table, published).roles(options.roles());
        List<Column> columns = roles.columns();
        String sources = sources(table, roles, TracerColumns.of(roles));
        TracerRows.warnings(roles).forEach(warning -> progress.warn(name + ": " + warning));
        Release release = Optional.ofNullable(options.release())
                .or(roles::release)
                .or(() -> ReleaseClues.inTableName(name))
                .map(clue -> clue.release().sources())
                .orElse(Release.DR3);

        Omissions omissions = new Omissions(name, progress);

        TableQueries queries = new TableQueries(handle, sources, tiling);
        TableCensus found;
        try (Progress.Stage stage = progress.begin("Counting the tracers of " + name, -1)) {
            found = TableCensus.of(queries, name);
        }
        omissions.unplaced(found.unplaced());
        Census census = found.census();
        census.requireTracers(name, model);
        census.warning(name, model).ifPresent(progress::warn);

        List<SliceCells> slices = new TableMedians(queries, found, model, work).take(atOnce, progress);
        long tracers = slices.stream().mapToLong(SliceCells::tracers).sum();
        PagedCells.tally(slices).check(name, tiling, progress::warn);
        BuiltMap built = new BuiltMap(
                new PagedCells(slices, work).toMap(model, atOnce),
                tiling,
                "the table " + name,
                Roles.areSimulated(columns)
                        || published.filter(PublishedTable::isSimulated).isPresent(),
                release,
                census.rows(),
                tracers);
        omissions.repeated(census.tracers() - tracers);
        return built;
    }

    private String sources(TableName table, Roles roles, TracerColumns at) {
        List<Column> columns = roles.columns();
        if (at.id() >= 0 && columns.get(at.id()).type() == DataType.DOUBLE) {
            throw new GaiaselException(
                    "%s, column %s: it holds floats, which cannot keep the 19 digits of an id; give --column source_id= to place the rows by position"
                            .formatted(table, columns.get(at.id()).name()));
        }
        return Sql.file(TableBuilder.class, "sources.sql")
                .formatted(
                        quoted(columns, at.id()),
                        inDegrees(roles, Role.RA, at.ra()),
                        inDegrees(roles, Role.DEC, at.dec()),
                        quoted(columns, at.g()),
                        quoted(columns, at.transits()),
                        model.maxTransits(),
                        table.quoted());
    }

    private static String inDegrees(Roles roles, Role role, int index) {
        double factor = index < 0 ? 1 : roles.degreesPerUnit(role);
        String column = quoted(roles.columns(), index);
        return factor == 1 ? column : Double.isNaN(factor) ? "NULL" : "(" + column + "::float8 * " + factor + ")";
    }

    private static String quoted(List<Column> columns, int index) {
        return index < 0 ? "NULL" : Sql.identifier(columns.get(index).name());
    }
}
