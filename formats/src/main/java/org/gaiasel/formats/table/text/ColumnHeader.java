package org.gaiasel.formats.table.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.GaiaSource;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.value.Units;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a CSV column before its values are seen.
 *
 * @param archived the column of {@code gaia_source} that it seems to be
 * @param expected the type of the column that it is to be added to, or else the declared one
 */
record ColumnHeader(
        int index,
        Declared declared,
        @Nullable Role role,
        @Nullable Column archived,
        @Nullable DataType expected,
        boolean keepsNotation) {

    static List<ColumnHeader> of(List<Declared> columns, ReadOptions options) {
        List<String> names = columns.stream().map(Declared::name).toList();
        List<Optional<Column>> archived = GaiaSource.match(names);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new ColumnHeader(
                        i,
                        columns.get(i),
                        role(names.get(i), options.roles()).orElse(null),
                        archived.get(i)
                                .map(column -> options.keepsValues() && column.type() == DataType.FLOAT
                                        ? column.typed(DataType.DOUBLE)
                                        : column)
                                .orElse(null),
                        expectedType(names.get(i), names, options)
                                .orElse(columns.get(i).type()),
                        options.keepsValues()))
                .toList();
    }

    /** Empty if the header gives none. */
    String name() {
        return declared.name();
    }

    @Nullable
    String unit() {
        return declared.unit() != null ? declared.unit() : Units.inName(name()).orElse(null);
    }

    boolean isDeclaredText() {
        return declared.type() == DataType.TEXT;
    }

    private static Optional<Role> role(String name, Map<Role, String> named) {
        return named.keySet().stream()
                .filter(role -> !name.isEmpty() && name.equalsIgnoreCase(named.get(role)))
                .findFirst()
                .or(() -> Role.suggestedBy(name).filter(role -> !named.containsKey(role)));
    }

    /** A column such as Gmag is expected under the archive's name too, unless another column has that. */
    private static Optional<DataType> expectedType(String name, List<String> names, ReadOptions options) {
        return options.expectedType(name)
                .or(() -> role(name, options.roles())
                        .map(Role::archiveName)
                        .filter(archiveName -> names.stream().noneMatch(archiveName::equalsIgnoreCase))
                        .flatMap(options::expectedType));
    }

    /** An angle does not count, since it may yet turn out sexagesimal. */
    boolean isArchivedFloat() {
        return archived != null
                && (archived.type() == DataType.FLOAT || archived.type() == DataType.DOUBLE)
                && !isAngle()
                && role != Role.SOURCE_ID;
    }

    boolean isArchivedLong() {
        return archived != null && archived.type() == DataType.LONG;
    }

    boolean isAngle() {
        return role != null && role.isAngle();
    }

    String nameOrNumber() {
        return name().isEmpty() ? "col" + (index + 1) : name();
    }
}
