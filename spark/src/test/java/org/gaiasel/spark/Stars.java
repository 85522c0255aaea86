package org.gaiasel.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.jspecify.annotations.Nullable;

/** Simulated stars, and files of them. */
final class Stars {
    static final Field<Star> ID = column("source_id", DataType.LONG, null, Star::id);
    static final Field<Star> RA = column("ra", DataType.DOUBLE, "deg", Star::ra);
    static final Field<Star> DEC = column("dec", DataType.DOUBLE, "deg", Star::dec);

    /** A G that is missing is NaN. */
    record Star(long id, double ra, double dec, double l, double b, float g, int transits) {}

    private Stars() {}

    static List<Star> simulated(int count) {
        List<Star> stars = new ArrayList<>();
        try (Rows rows = new SimulatedSky().rows(count, 1)) {
            List<String> names = rows.columns().stream().map(Column::name).toList();
            Function<String, Number> value =
                    name -> (Number) Objects.requireNonNullElse(rows.get(names.indexOf(name)), Double.NaN);
            while (rows.next()) {
                stars.add(new Star(
                        value.apply("source_id").longValue(),
                        value.apply("ra").doubleValue(),
                        value.apply("dec").doubleValue(),
                        value.apply("l").doubleValue(),
                        value.apply("b").doubleValue(),
                        value.apply("phot_g_mean_mag").floatValue(),
                        value.apply("astrometric_matched_transits").intValue()));
            }
        }
        return stars;
    }

    static Field<Star> column(String name, DataType type, @Nullable String unit, Function<Star, @Nullable Object> of) {
        return new Field<>(Column.of(name, type).described(unit, null, null), of);
    }

    /** Writes the columns that place the stars, and then G, the transits and the simulator's mark. */
    @SafeVarargs
    static Path write(Path file, List<Star> stars, Field<Star>... place) throws IOException {
        List<Field<Star>> fields = new ArrayList<>();
        for (Field<Star> field : place) {
            fields.add(field);
        }
        fields.add(column("phot_g_mean_mag", DataType.FLOAT, "mag", star -> Float.isNaN(star.g()) ? null : star.g()));
        fields.add(column("astrometric_matched_transits", DataType.INT, null, Star::transits));
        fields.add(column("is_simulated", DataType.BOOLEAN, null, star -> true));
        Files.createDirectories(file.getParent());
        OutputFormat format = OutputFormat.ofFile(file).orElseThrow();
        OutputFile.write(file, out -> format.write(new FieldRows<>(stars.iterator(), fields), Heading.of("sky"), out));
        return file;
    }

    /** Writes a HATS collection: a catalogue of twelve partitions, and a margin that repeats some of their stars. */
    static Path writeHats(Path root, List<Star> stars) throws IOException {
        StringBuilder partitions = new StringBuilder("Norder,Npix\n");
        for (int cell = 0; cell < 12; cell++) {
            long wanted = cell;
            String name = "/dataset/Norder=0/Dir=0/Npix=" + cell + ".parquet";
            write(
                    root.resolve("stars" + name),
                    stars.stream().filter(star -> star.id() >> 59 == wanted).toList(),
                    ID);
            write(root.resolve("stars_10arcs" + name), stars.subList(100 * cell, 100 * cell + 100), ID);
            partitions.append("0,").append(cell).append('\n');
        }
        Files.writeString(root.resolve("stars/partition_info.csv"), partitions);
        Files.writeString(
                root.resolve("collection.properties"), "hats_primary_table_url=stars\nall_margins=stars_10arcs\n");
        return root;
    }
}
