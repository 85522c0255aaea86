package org.gaiasel.loader.build;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.tracers.BuiltCells;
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
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.SourceId;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/** Builds a map from a table or a view. The server does the work, only reads, and sends nothing but counts and cells. */
public record TableBuilder(Model model, Tiling tiling, Jdbi jdbi) {
    private static final String NULL = "\\N";

    public BuiltMap fromTable(TableName table, ReadOptions options) {
        return jdbi.inTransaction(handle -> {
            Statements.run(handle, Sql.file(TableBuilder.class, "settings.sql"));
            try {
                return build(handle, table, options);
            } catch (SQLException e) {
                throw new GaiaselException(table + ": " + DatabaseFaults.describe(e), e);
            }
        });
    }

    private BuiltMap build(Handle handle, TableName table, ReadOptions options) throws SQLException {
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

        Census census = new Census();
        try (Progress.Stage stage = progress.begin("Counting the tracers of " + name, -1)) {
            omissions.unplaced(count(handle, sources, name, census));
        }
        census.requireTracers(name, model);
        census.warning(name, model).ifPresent(progress::warn);

        BuiltCells cells = new BuiltCells(model, tiling);
        long tracers;
        try (Progress.Stage stage = progress.begin("Taking medians on the server", -1)) {
            tracers = tile(handle, sources, cells);
        }
        BuiltMap built = new BuiltMap(
                cells.toMap(name, progress::warn),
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

    /** Returns how many tracers have no place. */
    private static long count(Handle handle, String sources, String name, Census census) throws SQLException {
        List<String[]> bins = new ArrayList<>();
        query(handle, Sql.file(TableBuilder.class, "census.sql").formatted(sources, Census.BINS_PER_MAG), bins::add);
        long unplaced = 0;
        for (String[] bin : bins) {
            census.addRows(Long.parseLong(bin[0]));
            if (!bin[2].equals(NULL)) {
                census.addTracers(Float.parseFloat(bin[2]), Long.parseLong(bin[1]));
                unplaced += Long.parseLong(bin[0]) - Long.parseLong(bin[1]);
                requireGaiaId(name, bin[3]);
                requireGaiaId(name, bin[4]);
            }
        }
        return unplaced;
    }

    private static void requireGaiaId(String table, String id) {
        try {
            SourceId.cell(SourceId.ORDER, id.equals(NULL) ? 0 : Long.parseLong(id));
        } catch (GaiaselException e) {
            throw new GaiaselException(table + ": " + e.getMessage(), e);
        }
    }

    /** Returns how many different tracers there were, if they made any cell. */
    private long tile(Handle handle, String sources, BuiltCells cells) throws SQLException {
        String sql = Sql.file(TableBuilder.class, "cells.sql")
                .formatted(
                        sources,
                        tiling.coarsest(),
                        tiling.finest(),
                        tiling.minTracers(),
                        tiling.method().childrenToDivide());
        long[] tracers = {0};
        query(handle, sql, cell -> {
            cells.accept(new Cell(
                    Integer.parseInt(cell[0]),
                    Long.parseLong(cell[1]),
                    Double.parseDouble(cell[2]),
                    Integer.parseInt(cell[3]),
                    Double.parseDouble(cell[4])));
            tracers[0] = Long.parseLong(cell[5]);
        });
        return tracers[0];
    }

    /** Through COPY, which streams like a cursor but lets the server use its parallel workers. */
    private static void query(Handle handle, String sql, Consumer<String[]> rows) throws SQLException {
        CopyOut copy =
                handle.getConnection().unwrap(PGConnection.class).getCopyAPI().copyOut("COPY (" + sql + ") TO STDOUT");
        for (byte[] line = copy.readFromCopy(); line != null; line = copy.readFromCopy()) {
            rows.accept(new String(line, US_ASCII).strip().split("\t", -1));
        }
    }
}
