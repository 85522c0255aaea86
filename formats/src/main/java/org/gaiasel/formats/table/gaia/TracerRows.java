package org.gaiasel.formats.table.gaia;

import java.util.List;
import java.util.Set;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Tracer;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/** Picks the tracers out of a file's rows. Of any other row it parses only the number of transits. */
public final class TracerRows {
    private final Model model;
    private final Rows rows;
    private final Roles roles;
    private final TracerColumns columns;
    private final SourceRows checked;
    private @Nullable RowPositions positions;
    private boolean hasSoughtPositions;
    private long id;
    private float g;
    private long rowsRead;
    private long unplaced;

    /** Refuses, by name, rows that lack a column. They may be only a part of those judged. The caller closes them. */
    public TracerRows(Rows rows, Roles roles, Model model) {
        this.model = model;
        this.rows = rows;
        this.roles = roles;
        this.columns = TracerColumns.withAnyPlace(roles);
        if (columns.id() < 0 && positions() == null) {
            throw TracerColumns.unplaced(roles);
        }
        this.checked = new SourceRows(
                rows,
                roles,
                columns.id() < 0 ? Set.of(Role.G, Role.TRANSITS) : Set.of(Role.SOURCE_ID, Role.G, Role.TRANSITS));
    }

    /** Refuses what a build would, and returns what the user should know of its columns, without the table's name. */
    public static List<String> check(Rows rows, Roles roles, Model model) {
        return warnings(new TracerRows(rows, roles, model).roles);
    }

    /** Returns what the user should know of the columns that a build reads, without the table's name. */
    public static List<String> warnings(Roles roles) {
        return new RoleReport(roles)
                .warnings(
                        roles.chosen(Role.SOURCE_ID).isPresent()
                                ? Set.of(Role.SOURCE_ID, Role.G)
                                : Set.of(Role.SOURCE_ID, Role.G, Role.RA));
    }

    /** Moves to the next tracer that has a place on the sky, or returns false if there is none. */
    public boolean next() {
        while (rows.next()) {
            rowsRead++;
            double transits = number(columns.transits());
            g = transits <= model.maxTransits() ? (float) number(columns.g()) : Float.NaN;
            if (Tracer.is(model, transits, g)) {
                id = readId();
                if (id >= 0) {
                    return true;
                }
                unplaced++;
            }
        }
        return false;
    }

    /** Its {@code source_id}, or a {@linkplain Tracer#standInId stand-in}. */
    public long id() {
        return id;
    }

    public float g() {
        return g;
    }

    public long rowsRead() {
        return rowsRead;
    }

    /** How many tracers so far had neither an id nor a position. */
    public long unplaced() {
        return unplaced;
    }

    /** How many sources with few transits so far had a G that stands for a missing one. */
    public long gSentinels() {
        return checked.gSentinels();
    }

    /** Returns -1 for a row with neither an id nor a position. */
    private long readId() {
        if (columns.id() >= 0
                && checked.get(columns.id()) instanceof Number given
                && !Sentinels.isId(given.longValue())) {
            try {
                SourceId.cell(SourceId.ORDER, given.longValue());
            } catch (GaiaselException e) {
                throw new GaiaselException(rows.location() + ": " + e.getMessage(), e);
            }
            return given.longValue();
        }
        RowPositions from = positions();
        Position at = from == null ? null : from.read();
        return at == null ? -1 : Tracer.standInId(at.lonDeg(), at.latDeg(), g);
    }

    /** Positions are checked only if they are needed, so that a file with ids is not refused for their unit. */
    private @Nullable RowPositions positions() {
        if (!hasSoughtPositions) {
            positions = RowPositions.of(rows, roles).orElse(null);
            hasSoughtPositions = true;
        }
        return positions;
    }

    private double number(int column) {
        return checked.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
