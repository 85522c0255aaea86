package org.gaiasel.formats.table.gaia;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.value.Literals;
import org.gaiasel.formats.table.value.Spelling;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** What there is to judge a table's columns by: their descriptions, the table's keywords, and its first rows. */
public final class Evidence {
    /** How many rows are looked at. */
    public static final int ROWS = 300;

    private final String table;
    private final List<Column> columns;
    private final List<String> keys;
    private final Map<String, String> keywords;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    /** Evidence without values. Messages call the table by the name given. */
    public Evidence(String table, List<Column> columns, Map<String, String> keywords) {
        this.table = table;
        this.columns = columns;
        this.keys = columns.stream().map(column -> RoleNames.key(column.name())).toList();
        this.keywords = keywords;
    }

    /** Opens the rows, reads the first of them in the few columns that can matter, and closes them. */
    public static Evidence of(String table, Supplier<Rows> source, Map<Role, String> named) {
        try (Rows rows = source.get()) {
            Evidence evidence = new Evidence(table, rows.columns(), rows.keywords());
            evidence.read(rows, evidence.worthReading(named));
            return evidence;
        }
    }

    /** Returns the columns whose values can matter. In Parquet each costs a page, so the archive's get no second look. */
    public int[] worthReading(Map<Role, String> named) {
        boolean hasArchivesG = keys.contains("photgmeanmag");
        boolean hasArchivesPosition = keys.containsAll(List.of("ra", "dec"));
        boolean hasArchivesId = keys.containsAll(List.of("sourceid", "solutionid"));
        return IntStream.range(0, columns.size())
                .filter(i -> !column(i).type().isArray())
                .filter(i -> named.values().stream().anyMatch(name(i)::equalsIgnoreCase)
                        || RoleNames.fits(Role.RA, column(i))
                        || RoleNames.fits(Role.DEC, column(i))
                        || (!hasArchivesPosition
                                && (RoleNames.fits(Role.L, column(i)) || RoleNames.fits(Role.B, column(i))))
                        || (RoleNames.fits(Role.SOURCE_ID, column(i))
                                && !(hasArchivesId && key(i).equals("designation")))
                        || ReleaseEvidence.readsValuesOf(key(i))
                        || (!hasArchivesG && (RoleNames.fits(Role.G, column(i)) || OtherBands.mayBeOne(key(i)))))
                .toArray();
    }

    private void read(Rows source, int[] wanted) {
        try {
            while (rows.size() < ROWS && source.next()) {
                @Nullable Object[] row = new Object[wanted.length == 0 ? 0 : columns.size()];
                for (int column : wanted) {
                    row[column] = valueOrNull(source, column);
                }
                rows.add(row);
            }
        } catch (GaiaselException ignored) {
            // Whoever reads the rows for their own sake meets the same fault, or a WrongGuess, and deals with it.
        }
    }

    private static @Nullable Object valueOrNull(Rows source, int column) {
        try {
            Object value = source.get(column);
            return value instanceof String text ? (Spelling.isMissing(text.strip()) ? null : text.strip()) : value;
        } catch (GaiaselException reportedLaterIfItMatters) {
            return null;
        }
    }

    public String table() {
        return table;
    }

    public List<Column> columns() {
        return columns;
    }

    Column column(int index) {
        return columns.get(index);
    }

    String name(int column) {
        return columns.get(column).name();
    }

    /** A column's name, {@linkplain RoleNames#key reduced}. */
    String key(int column) {
        return keys.get(column);
    }

    /** Returns the columns whose keys pass a test. */
    IntStream withKey(Predicate<String> test) {
        return IntStream.range(0, keys.size()).filter(i -> test.test(keys.get(i)));
    }

    /** Returns a keyword's value, or an empty text. */
    String keyword(String name) {
        return keywords.getOrDefault(name, "").strip();
    }

    /** In lower case; empty if there is none. */
    String description(int column) {
        return Objects.toString(column(column).description(), "").toLowerCase(Locale.ROOT);
    }

    int rowCount() {
        return rows.size();
    }

    @Nullable
    Object value(int row, int column) {
        @Nullable Object[] values = rows.get(row);
        return column < values.length ? values[column] : null;
    }

    /** Returns those of a column's first values that are not missing. */
    List<Object> values(int column) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> value(row, column))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns a column's first values row by row, with NaN for what is no number. */
    double[] numbers(int column) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> number(value(row, column)))
                .toArray();
    }

    private static double number(@Nullable Object value) {
        if (value instanceof String text && Spelling.of(text).isNumber()) {
            return Literals.real(text);
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Returns the middle one of the values that are not NaN, or NaN. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
