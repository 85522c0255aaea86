package org.gaiasel.formats.table.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;

/** The YAML of an ECSV header, as astropy also puts it into FITS, HDF5 and Parquet files to describe their columns. */
public final class AstropyHeader {
    private AstropyHeader() {}

    /** Adds the units, UCDs and descriptions that the columns lack. If the YAML is damaged, warns and adds none. */
    public static List<Column> describing(List<Column> columns, List<String> yaml, Input input) {
        if (yaml.isEmpty()) {
            return columns;
        }
        Map<String, Column> described = new HashMap<>();
        try {
            EcsvHeader.parse(yaml.stream().map(line -> "# " + line).toList(), input.name())
                    .columns()
                    .forEach(column -> described.put(column.name(), column));
        } catch (GaiaselException e) {
            input.warn("astropy's description of its columns is damaged, and is ignored");
        }
        return columns.stream()
                .map(column -> completed(column, described.getOrDefault(column.name(), column)))
                .toList();
    }

    /** Returns a column with what it lacks taken from another. */
    public static Column completed(Column stored, Column said) {
        return stored.described(
                        stored.unit() == null ? said.unit() : stored.unit(),
                        stored.ucd() == null ? said.ucd() : stored.ucd(),
                        stored.description() == null ? said.description() : stored.description())
                .in(stored.coordinateSystem() == null ? said.coordinateSystem() : stored.coordinateSystem());
    }

    /** Returns the plain entries of the table's {@code meta}, with keys in upper case. */
    public static Map<String, String> keywords(List<String> yaml) {
        return AstropyMeta.parse(String.join("\n", yaml)).keywords();
    }
}
