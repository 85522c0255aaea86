package org.gaiasel.loader.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map.Cell;
import org.junit.jupiter.api.Test;

/** The 2,390 DR3 sources around (45, 0). The expected cells were computed with numpy and pandas. */
class RealConeTest extends Scene {
    private static final String ESA_HEADER = "# %ECSV 1.0\n# ---\n# delimiter: ','\n# datatype:\n";

    private final Path parquet = Outside.shared("data/dr3_cone.parquet");

    @Test
    void everyFormatGivesTheSameFourCells() throws IOException {
        BuiltMap built = build(ORDER_7, parquet);
        assertThat(built.map().cells())
                .extracting(Cell::index, Cell::tracers)
                .containsExactly(tuple(0L, 81), tuple(70997L, 55), tuple(92842L, 54), tuple(147455L, 59));
        assertThat(built.map().cells().stream().mapToDouble(Cell::m10).toArray())
                .containsExactly(new double[] {21.032627, 20.906460, 20.972926, 20.888450}, within(1e-6));
        assertThat(built)
                .extracting(BuiltMap::rows, BuiltMap::tracers, BuiltMap::isSimulated)
                .containsExactly(2390L, 263L, false);

        for (Path file : List.of(
                Outside.shared("data/dr3_cone.csv.gz"),
                as("c.fits"),
                as("c.vot"),
                as("c.ecsv"),
                asEsaBulk(),
                asHats())) {
            assertThat(build(ORDER_7, file).map().cells())
                    .as("%s", file)
                    .isEqualTo(built.map().cells());
        }
        assertThat(warnings).isEmpty();
    }

    private Path as(String name) throws IOException {
        Path file = folder.resolve(name);
        try (Rows rows = TableFile.open(parquet)) {
            OutputFile.write(
                    file, out -> OutputFormat.ofFile(file).orElseThrow().write(rows, Heading.of("cone"), out));
        }
        return file;
    }

    private Path asEsaBulk() throws IOException {
        StringBuilder text = new StringBuilder(ESA_HEADER);
        try (Rows rows = TableFile.open(parquet)) {
            for (Column column : rows.columns()) {
                String type =
                        column.type().isInteger() ? "int64" : column.type().isNumber() ? "float64" : "string";
                text.append("# -\n#   name: %s\n#   datatype: %s\n".formatted(column.name(), type));
            }
            text.append(rows.columns().stream().map(Column::name).collect(joining(",", "", "\n")));
            while (rows.next()) {
                text.append(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::get)
                        .map(value -> value == null || value instanceof Number ? "" + value : "\"" + value + "\"")
                        .collect(joining(",", "", "\n")));
            }
        }
        Path bulk = Files.createDirectory(folder.resolve("bulk"));
        OutputFile.write(
                bulk.resolve("GaiaSource_000000-003111.csv.gz"),
                out -> out.write(text.toString().getBytes(UTF_8)));
        return bulk.resolve("GaiaSource_*.csv.gz");
    }

    private Path asHats() throws IOException {
        Files.copy(
                parquet,
                Files.createDirectories(folder.resolve("hats/dataset/Norder=0/Dir=0"))
                        .resolve("Npix=0.parquet"));
        return folder.resolve("hats");
    }

    private record Star(Object id, Float g, Number transits, Object parallax) {}

    private String warningAfter(Predicate<Star> cut) throws IOException {
        List<String> kept = new ArrayList<>();
        try (Rows rows = TableFile.open(parquet)) {
            List<String> names = rows.columns().stream().map(Column::name).toList();
            while (rows.next()) {
                Object[] values = Stream.of("source_id", "phot_g_mean_mag", "astrometric_matched_transits", "parallax")
                        .map(name -> rows.get(names.indexOf(name)))
                        .toArray();
                Star star = new Star(values[0], (Float) values[1], (Number) values[2], values[3]);
                if (star.g() != null && cut.test(star)) {
                    kept.add(star.id() + ",,," + star.g() + "," + star.transits());
                }
            }
        }
        warnings.clear();
        build(new Tiling(Tiling.Method.SPLIT, 0, 0, 1), file("cut.csv", kept));
        return String.join("\n", warnings);
    }

    @Test
    void cutRowsAreNoticed() throws IOException {
        assertThat(warningAfter(star -> star.g() < 20)).contains("cut.csv", "no faint sources", "too bright");
        assertThat(warningAfter(star -> star.g() < 20.7)).contains("too few tracers");
        assertThat(warningAfter(star -> star.g() < 21)).contains("no faint sources");
        assertThat(warningAfter(star -> Objects.nonNull(star.parallax()))).contains("too few tracers");
        assertThat(warningAfter(star -> star.transits().intValue() <= 10)).isEmpty();
    }
}
