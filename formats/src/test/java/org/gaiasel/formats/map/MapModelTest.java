package org.gaiasel.formats.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaiasel.common.Progress;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapModelTest {
    /** Its y reaches zero at M10 = 21.2. */
    private static final Model DR4 = new Model("dr4", 1, 0.3, 0.8, 0, 0.12, -0.1, 0, 0.3, 0.4, 20, 0, 19, 21, 20);

    private static final Model NARROW =
            new Model("narrow", 1, 1.0 / 3, 0.8, 0, 0.12, -0.1, 0, 0.3, 0.4, 20, 0.02, 19, 21, 10);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"map.fits", "map.hdf5", "map.npy"})
    void aHeaderKeepsTheWholeModel(String name) throws IOException {
        Path file = export(NARROW, name);

        assertThat(read(file, null).model()).isEqualTo(NARROW);
        assertThat(read(file, NARROW).model()).isEqualTo(NARROW);
        assertThat(warnings).isEmpty();
        assertThat(read(file, Model.CG23).model()).isEqualTo(Model.CG23);
        assertThat(warnings).singleElement().asString().contains("goes with the model narrow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"map.csv", "map.tsv", "map.ecsv", "map.vot"})
    void aTableNamesItsModelAndIsNotReadWithoutOne(String name) throws IOException {
        Path file = export(NARROW, name);

        assertThatThrownBy(() -> read(file, null)).hasMessageContainingAll("goes with the model narrow", "--model");
        assertThat(read(file, NARROW).model()).isEqualTo(NARROW);
        assertThat(warnings).isEmpty();
    }

    @Test
    void cellsForWhichTheModelGivesNoCurveBecomeHoles() throws IOException {
        assertThat(read(export(Model.CG23, "map.csv"), NARROW).cells())
                .extracting(M10Map.Cell::m10)
                .containsExactly(20.0);
        assertThat(warnings).singleElement().asString().contains("no curve at the M10 of 1 of its cells");
    }

    @Test
    void aModelForOtherTracersIsRefused() throws IOException {
        Path file = export(DR4, "map.fits");

        assertThatThrownBy(() -> read(file, NARROW))
                .hasMessageContaining("up to 20 transits, but the model narrow is for 10");
    }

    @Test
    void aModelForOtherTracersThanThePapersIsDoubtedOnAMapThatNamesNone() throws IOException {
        assertThat(read(export(Model.CG23, "map.fits"), DR4).model()).isEqualTo(DR4);
        assertThat(warnings).anyMatch(warning -> warning.contains("dr4 is for tracers of up to 20 transits"));
    }

    private Path export(Model model, String name) throws IOException {
        M10Map map = M10Map.builder(model).add(1, 0, 20).add(1, 1, 21.5).build();
        new MapExport("sky", map, true, null).write(folder.resolve(name));
        return folder.resolve(name);
    }

    private M10Map read(Path file, Model model) {
        MapFile read = MapFile.read(file, "map", new MapOptions(null, null, model), Progress.warningsTo(warnings::add));
        assertThat(read.isSimulated()).isTrue();
        return read.map();
    }
}
