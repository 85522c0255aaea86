package org.gaiasel.formats.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapExportTest {
    private static final M10Map WHOLE = map(new Cell(1, 0, 21), new Cell(1, 4, 20.123456789012344));
    private static final M10Map MIXED = map(new Cell(0, 0, 21), new Cell(1, 4, 19.5), new Cell(1, 47, 20));
    private static final M10Map PATCH = map(new Cell(9, 77, 21), new Cell(9, 3_000_000, 20));
    private static final M10Map DEEP = map(new Cell(3, 1, 21), new Cell(12, 201_326_591, 20));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"fits", "fits.gz", "hdf5", "npy", "csv", "tsv", "ecsv", "vot"})
    void exportThenLoadGivesTheSameMapAndKeepsItSimulated(String ending) throws IOException {
        Path file = folder.resolve("map." + ending);
        for (M10Map map : List.of(WHOLE, MIXED, PATCH, DEEP)) {
            for (boolean isSimulated : new boolean[] {false, true}) {
                new MapExport("ω", map, isSimulated, null).write(file);

                assertThat(load(file).map().cells()).isEqualTo(map.cells());
                assertThat(load(file).isSimulated()).isEqualTo(isSimulated);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fits", "csv", "ecsv", "vot"})
    void tablesKeepTracersAndErrors(String ending) throws IOException {
        M10Map map = map(new Cell(2, 0, 21, 81, 0.02), new Cell(2, 9, 20));
        Path file = folder.resolve("map." + ending);

        new MapExport("m", map, false, null).write(file);

        assertThat(load(file).map().cells()).isEqualTo(map.cells());
    }

    @Test
    void completenessCannotBeLoadedAsM10() throws IOException {
        Path file = folder.resolve("s.fits");

        new MapExport("m", WHOLE, false, 20.0).write(file);

        assertThatThrownBy(() -> load(file)).hasMessageContaining("is it a map of completeness?");
    }

    @Test
    void aMocHasTheFewestCellsThatAreCompleteEnough() throws IOException {
        M10Map map = map(
                new Cell(1, 0, 19.5),
                new Cell(2, 4, 21),
                new Cell(1, 4, 21),
                new Cell(1, 5, 21),
                new Cell(1, 6, 21),
                new Cell(1, 7, 21.1));
        Path file = folder.resolve("moc.fits");

        // At M10 = 21 completeness falls to one half at G = 21.094.
        double skyFraction = new MapExport("m", map, false, 21.09).writeMoc(file, 0.5);

        List<Object> uniqs = new ArrayList<>();
        try (Rows rows = TableFile.open(file)) {
            while (rows.next()) {
                uniqs.add(rows.get(0));
            }
        }
        assertThat(uniqs).containsExactly(4L + 1, 64L + 4);
        assertThat(skyFraction).isEqualTo(17.0 / 192);
    }

    @Test
    void topcatReadsAMoc() throws IOException {
        String stilts = Outside.program("stilts");
        Path file = folder.resolve("moc.fits");
        new MapExport("m", MIXED, false, 21.0).writeMoc(file, 0.5);

        // Cell 0 of order 0 is centred on (45, 42), and the crowded cell 4 of order 1 on (135, 19).
        String test = "concat(inMoc(\"%1$s\",45,42),inMoc(\"%1$s\",135,19))".formatted(file);
        assertThat(Run.of(stilts, "calc", test).output()).isEqualToIgnoringWhitespace("truefalse");
    }

    @Test
    void healpyNumpyAndH5pyReadWhatIsExported() throws IOException, URISyntaxException {
        String python = Outside.python("h5py", "healpy", "astropy");
        for (String name : List.of("whole.fits", "whole.hdf5", "whole.npy")) {
            new MapExport("m", WHOLE, true, null).write(folder.resolve(name));
        }
        new MapExport("m", MIXED, false, null).write(folder.resolve("mixed.fits"));
        new MapExport("m", MIXED, false, null).writeFits(folder.resolve("mixed_even.fits"), MapExport.Layout.HEALPIX);
        new MapExport("m", PATCH, false, null).write(folder.resolve("patch.fits"));
        new MapExport("m", WHOLE, false, 21.094032).write(folder.resolve("completeness.fits"));
        Path script = Path.of(getClass().getResource("read_exports.py").toURI());

        List<String> lines = Run.of(python, script.toString(), folder.toString())
                .output()
                .lines()
                .toList();

        assertThat(lines.get(2)).matches("completeness.fits 48 (0.5|0.50000.|0.49999.) nan .*");
        assertThat(lines)
                .contains(
                        "whole.fits 48 21.0 nan 20.123457",
                        "mixed_even.fits 48 21.0 21.0 19.5",
                        "patch.fits 3145728 77 3000000",
                        "mixed.fits 4 20 63 6 21.0 19.5 20.0 nan",
                        "whole.hdf5 48 3 1.0 1.0 nan",
                        "whole.npy 48 3 1.0 4.0 20.123456789012344");
    }

    private static M10Map map(Cell... cells) {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        Stream.of(cells).forEach(map::add);
        return map.build();
    }

    private static MapFile load(Path file) {
        return MapFile.read(file, "export", MapOptions.NONE, Progress.warningsTo(warning -> {
            throw new AssertionError(warning);
        }));
    }
}
