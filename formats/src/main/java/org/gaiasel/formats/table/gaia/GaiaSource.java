package org.gaiasel.formats.table.gaia;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;

/** The 152 columns of {@code gaiadr3.gaia_source}, with the archive's types, units and UCDs. */
public final class GaiaSource {
    private static final List<Column> IN_ORDER = load();
    private static final Map<String, Column> COLUMNS =
            IN_ORDER.stream().collect(toUnmodifiableMap(column -> Role.key(column.name()), column -> column));

    /** Names that other catalogues use too, and perhaps with other units. */
    private static final Set<String> COMMON_NAMES = Set.of(
            "designation",
            "ra",
            "dec",
            "ra_error",
            "dec_error",
            "parallax",
            "parallax_error",
            "pm",
            "pmra",
            "pmra_error",
            "pmdec",
            "pmdec_error",
            "radial_velocity",
            "radial_velocity_error",
            "l",
            "b",
            "ecl_lon",
            "ecl_lat",
            "ref_epoch");

    private GaiaSource() {}

    /** Returns the archive's column for each name, or for none unless a name shows that the table comes from Gaia. */
    public static List<Optional<Column>> match(List<String> names) {
        List<Optional<Column>> found = names.stream()
                .map(name -> find(name).filter(column -> name.length() > 1 || isGalactic(name, names)))
                .toList();
        boolean isGaia =
                found.stream().flatMap(Optional::stream).anyMatch(column -> !COMMON_NAMES.contains(column.name()));
        return isGaia
                ? found
                : names.stream().map(name -> Optional.<Column>empty()).toList();
    }

    public static List<Column> columns() {
        return IN_ORDER;
    }

    public static Column column(Role role) {
        return find(role.archiveName()).orElseThrow();
    }

    /** Whether a name is one of a pair l and b, written in the same letter case. */
    static boolean isGalactic(String name, List<String> names) {
        List<String> pair = name.equals("l") || name.equals("b") ? List.of("l", "b") : List.of("L", "B");
        return pair.contains(name) && names.containsAll(pair);
    }

    private static Optional<Column> find(String name) {
        // VizieR's _RA is a position of its own making.
        return name.startsWith("_") ? Optional.empty() : Optional.ofNullable(COLUMNS.get(Role.key(name)));
    }

    private static List<Column> load() {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .ofNamedCsvRecord(requireNonNull(GaiaSource.class.getResourceAsStream("gaia_source.csv")))) {
            return csv.stream().map(GaiaSource::toColumn).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Column toColumn(NamedCsvRecord row) {
        String unit = row.getField("unit");
        return Column.of(row.getField("name"), DataType.valueOf(row.getField("type")))
                .described(unit.isEmpty() ? null : unit, row.getField("ucd"), row.getField("description"));
    }
}
