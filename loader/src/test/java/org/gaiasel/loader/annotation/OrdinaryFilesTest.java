package org.gaiasel.loader.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three real stars in each of the ways in which {@code shared} has them saved. */
class OrdinaryFilesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "aas.mrt",
                "ipac.tbl",
                "stars.rdb",
                "vizier_two_tables.tsv",
                "quoted_booleans.csv",
                "astropy_table.hdf5",
                "stars.xlsx",
                "one_csv.zip",
                "total_row.csv",
                "infinity.vot",
                "units_comment_line.csv",
                "mask_columns.ecsv",
                "mask_columns.fits"
            })
    void giveTheThreeValues(String name, @TempDir Path folder) throws IOException {
        M10Map map = M10Map.builder(Model.CG23)
                .add(6, 36863, 20.897925)
                .add(6, 23210, 20.918925)
                .add(6, 0, 20.954650)
                .build();
        Path copy = folder.resolve("copy.csv");
        new Annotator("map", map, false)
                .annotate(Outside.shared("data/as-saved/" + name), ReadOptions.DEFAULT, copy, OutputFormat.CSV);

        assertThat(Files.readAllLines(copy).stream()
                        .skip(1)
                        .map(line -> line.substring(line.lastIndexOf(',') + 1))
                        .mapToDouble(text -> text.isEmpty() ? -1 : Double.parseDouble(text))
                        .toArray())
                .containsExactly(
                        new double[] {0.665952, name.startsWith("mask") ? -1 : 0.830970, 0.879430}, within(1e-5));
    }
}
