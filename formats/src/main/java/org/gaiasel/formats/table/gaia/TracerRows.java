package org.gaiasel.formats.table.gaia;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Tracer;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/** Picks the tracers out of a file's rows. Of any other row it parses only the number of transits. */
public final class TracerRows {
    /** What to tell the user of a file that {@link #startsWithForeignId}. */
    public static final String FOREIGN_ID = "its first source_id points far from that row's ra and dec; if the ids are"
            + " not Gaia's, give --column source_id= to place the rows by position";

    private static final double FAR_DEG = 1;

    private final Model model;
    private final Rows rows;
    private final String name;
    private final Map<Role, String> named;
    private final TracerColumns columns;
    private final Rows checked;
    private @Nullable Rows positions;
    private long id;
    private float g;
    private long rowsRead;
    private long unplaced;

    /** Refuses, by name, rows that lack a column. The caller closes them. */
    public TracerRows(Rows given, String name, Map<Role, String> named, Model model) {
        this.model = model;
        boolean hasId =
                new Roles(name, given.columns(), named).find(Role.SOURCE_ID).isPresent();
        this.rows = hasId ? given : IcrsRows.of(given, name, named);
        this.name = name;
        this.named = named;
        this.columns = TracerColumns.of(name, rows.columns(), named);
        this.checked = new SourceRows(rows, name, Set.of(Role.SOURCE_ID, Role.G, Role.TRANSITS), named);
    }

    /** Moves to the next tracer that has a place on the sky, or returns false if there is none. */
    public boolean next() {
        while (rows.next()) {
            rowsRead++;
            double transits = number(checked, columns.transits());
            g = transits <= model.maxTransits() ? (float) number(checked, columns.g()) : Float.NaN;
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

    /** Returns -1 for a row with neither an id nor a position. */
    private long readId() {
        if (columns.id() >= 0 && checked.get(columns.id()) instanceof Number given) {
            try {
                SourceId.cell(SourceId.ORDER, given.longValue());
            } catch (GaiaselException e) {
                throw new GaiaselException(rows.location() + ": " + e.getMessage(), e);
            }
            return given.longValue();
        }
        return position()
                .map(at -> Tracer.standInId(at.lonDeg(), at.latDeg(), g))
                .orElse(-1L);
    }

    /** Positions are checked only if they are needed, so that a file with ids is not refused for their unit. */
    private Optional<Position> position() {
        if (!columns.hasPosition()) {
            return Optional.empty();
        }
        if (positions == null) {
            positions = new SourceRows(rows, name, Set.of(Role.RA, Role.DEC), named);
        }
        Position at = new Position(number(positions, columns.ra()), number(positions, columns.dec()));
        return Double.isNaN(at.lonDeg() + at.latDeg()) ? Optional.empty() : Optional.of(at);
    }

    /** Reads one row, and returns whether its id points to another part of the sky, as a row number would. */
    public boolean startsWithForeignId() {
        try {
            if (!rows.next() || columns.id() < 0) {
                return false;
            }
            Position byId = Healpix.center(SourceId.ORDER, SourceId.cell(SourceId.ORDER, readId()));
            return position().filter(at -> at.degreesTo(byId) > FAR_DEG).isPresent();
        } catch (GaiaselException reportedLaterIfItMatters) {
            return false;
        }
    }

    private static double number(Rows from, int column) {
        return from.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
