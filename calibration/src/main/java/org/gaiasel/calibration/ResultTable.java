package org.gaiasel.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;

/** A table that a step of the calibration writes. One that stems from simulated data says so in a last column. */
public record ResultTable<T>(String name, List<Field<T>> fields) {
    public static <T> Field<T> magnitude(String name, String description, ToDoubleFunction<T> value) {
        return Field.of(name, DataType.DOUBLE, "mag", "phot.mag", description, value::applyAsDouble);
    }

    public static <T> Field<T> number(String name, String description, ToDoubleFunction<T> value) {
        return Field.of(name, DataType.DOUBLE, null, "stat.value", description, value::applyAsDouble);
    }

    public static <T> Field<T> count(String name, String description, ToDoubleFunction<T> value) {
        return Field.of(name, DataType.INT, null, "meta.number", description, row -> (int) value.applyAsDouble(row));
    }

    public void write(List<T> rows, boolean isSimulated, Path file, OutputFormat format) throws IOException {
        List<Field<T>> all = new ArrayList<>(fields);
        if (isSimulated) {
            all.add(Field.of("is_simulated", DataType.BOOLEAN, null, "meta.code", "From simulated data", row -> true));
        }
        OutputFile.write(file, out -> format.write(new FieldRows<>(rows.iterator(), all), Heading.of(name), out));
    }
}
