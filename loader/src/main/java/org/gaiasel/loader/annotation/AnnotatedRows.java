package org.gaiasel.loader.annotation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.ConvertedRows;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.RowPositions;
import org.gaiasel.formats.table.gaia.Sentinels;
import org.gaiasel.formats.table.gaia.SourceRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** Rows as they are, with M10, completeness and any other probabilities after their own columns. */
final class AnnotatedRows implements ConvertedRows {
    private static final List<Column> ADDED = List.of(
            Column.of("m10", DataType.DOUBLE)
                    .described(
                            "mag",
                            "phot.mag;stat.median",
                            "Median G of the sources with few transits at this position"),
            Column.of("completeness", DataType.DOUBLE)
                    .described(null, "stat.probability", "Probability that such a source is in Gaia DR3"));

    private final Rows rows;
    private final SourceRows checked;
    private final SelectionFunction function;
    private final Model model;
    private final Roles roles;
    private final @Nullable RowPositions positions;

    /** The column that places a row if there are no positions, or else -1. */
    private final int idColumn;

    private final int gColumn;
    private final int width;
    private final List<Column> columns;
    private final List<AddedProbability> others;
    private final double[] added;
    private long count;
    private long withCompleteness;

    AnnotatedRows(Rows rows, Roles roles, SelectionFunction function, Model model, List<AddedProbability> others) {
        this.others = others;
        this.added = new double[ADDED.size() + others.size()];
        this.rows = rows;
        this.function = function;
        this.model = model;
        this.roles = roles;
        this.positions = RowPositions.of(rows, roles).orElse(null);
        this.idColumn = positions != null
                ? -1
                : roles.find(Role.SOURCE_ID)
                        .orElseThrow(() -> roles.refusal(
                                "has no columns for ra and dec, or l and b, or source_id; name them as in"
                                        + " --column ra=NAME --column dec=NAME",
                                Role.RA,
                                Role.L,
                                Role.SOURCE_ID));
        this.gColumn = roles.require(Role.G, "has no column for the G magnitude; name it with --column g=NAME");
        this.checked = new SourceRows(rows, roles, positions != null ? Set.of(Role.G) : Set.of(Role.G, Role.SOURCE_ID));
        this.width = rows.columns().size();
        this.columns = Stream.of(
                        rows.columns().stream(), ADDED.stream(), others.stream().map(AddedProbability::column))
                .flatMap(some -> some)
                .toList();
        for (Column own : rows.columns()) {
            if (columns.stream().skip(width).anyMatch(column -> column.name().equalsIgnoreCase(own.name()))) {
                throw new GaiaselException(
                        roles.table() + " already has a column " + own.name() + "; rename or remove it first");
            }
        }
    }

    /** The names of the columns from which the new ones are computed. */
    List<String> usedColumns() {
        List<Integer> place = positions != null ? positions.columns() : List.of(idColumn);
        return Stream.concat(place.stream(), Stream.of(gColumn))
                .map(i -> columns.get(i).name())
                .toList();
    }

    /** Says which columns those are and why, and what was passed over. */
    void explain(Input input) {
        RoleReport report = new RoleReport(roles);
        Progress progress = input.options().progress();
        (positions != null ? Optional.of(report.choice(positions)) : report.choice(Role.SOURCE_ID))
                .ifPresent(progress::note);
        report.choice(Role.G).ifPresent(progress::note);
        progress.note(report.release());
        report.warnings(Set.of(Role.RA, Role.G)).forEach(input::warn);
        report.warnings(Set.of(Role.SOURCE_ID))
                .forEach(positions == null ? input::warn : text -> progress.note(input.name() + ": " + text));
    }

    long gSentinels() {
        return checked.gSentinels();
    }

    long count() {
        return count;
    }

    long withCompleteness() {
        return withCompleteness;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        if (!rows.next()) {
            return false;
        }
        count++;
        Arrays.fill(added, Double.NaN);
        if (positions != null) {
            lookUp(positions.read(), g());
        } else {
            lookUpById(checked.get(idColumn), g());
        }
        withCompleteness += Double.isNaN(added[1]) ? 0 : 1;
        return true;
    }

    private double g() {
        return checked.get(gColumn) instanceof Number g ? g.doubleValue() : Double.NaN;
    }

    private void lookUp(@Nullable Position at, double g) {
        if (at != null) {
            setM10(function.m10(at.lonDeg(), at.latDeg()), g);
            for (int i = 0; i < others.size(); i++) {
                added[ADDED.size() + i] = others.get(i).at(at, g);
            }
        }
    }

    private void lookUpById(@Nullable Object value, double g) {
        if (value instanceof Number id && !Sentinels.isId(id.longValue())) {
            try {
                setM10(function.m10ById(id.longValue()), g);
            } catch (GaiaselException e) {
                throw new BadValue(String.valueOf(e.getMessage())).at(rows, idColumn);
            }
            for (int i = 0; i < others.size(); i++) {
                added[ADDED.size() + i] = others.get(i).byId(id.longValue(), g);
            }
        }
    }

    private void setM10(double m10, double g) {
        added[0] = m10;
        added[1] = model.completeness(g, m10);
    }

    @Override
    public @Nullable Object get(int column) {
        if (column < width) {
            return rows.get(column);
        }
        double value = added[column - width];
        return Double.isNaN(value) ? null : value;
    }

    @Override
    public Rows rows() {
        return rows;
    }
}
