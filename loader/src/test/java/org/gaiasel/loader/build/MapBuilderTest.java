package org.gaiasel.loader.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.tracers.Tiling;
import org.gaiasel.common.tracers.Tiling.Method;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.formats.model.ModelNames;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;

class MapBuilderTest extends Scene {
    private static final List<String> ROWS = rows(30_000, 1);

    /** With so little room that the rows make many parts and runs, and a cell's tracers overflow to disk. */
    private BuiltMap cramped(Tiling tiling, Path... files) {
        try (WorkFolder work = WorkFolder.claim(folder.resolve("work"), "cramped")) {
            List<Input> inputs = Stream.of(files)
                    .map(file -> new Input(file, file.getFileName().toString(), options))
                    .toList();
            return new MapBuilder(Model.CG23, tiling, work, 3)
                    .build(inputs, new Sizes(50_000, 300), options.progress());
        }
    }

    @Test
    void neitherMemoryNorOrderNorOverlapChangesTheMap() throws IOException {
        List<String> shuffled = new ArrayList<>(ROWS);
        Collections.shuffle(shuffled, new Random(1));
        Path whole = file("whole.csv", ROWS);
        Path[] overlapping = {file("a.csv", shuffled.subList(0, 20_000)), file("b.csv", shuffled.subList(9_000, 30_000))
        };
        for (Tiling tiling : List.of(
                new Tiling(Method.SPLIT, 0, 0, 20),
                new Tiling(Method.SPLIT, 6, 12, 5),
                new Tiling(Method.FILL, 8, 12, 20))) {
            BuiltMap expected = build(tiling, whole);
            assertThat(warnings).isEmpty();
            BuiltMap built = cramped(tiling, overlapping);
            assertThat(built.map().cells()).isEqualTo(expected.map().cells());
            assertThat(built.tracers())
                    .isEqualTo(ROWS.stream()
                            .filter(row -> row.matches(".*,(\\d|10)"))
                            .count());
            assertThat(warnings).singleElement().asString().contains("repeating a source");
            warnings.clear();
        }
    }

    @Test
    void anUnusualLineFarDownIsLeftToTheFullReader() throws IOException {
        List<String> rows = new ArrayList<>(ROWS);
        rows.add(25_000, "# a note, with a \" in it");
        assertThat(cramped(ORDER_7, file("odd.csv", rows)).map().cells())
                .isEqualTo(build(ORDER_7, file("plain.csv", ROWS)).map().cells());
    }

    @Test
    void aBadRowIsNamedByItsLine() throws IOException {
        for (String row : List.of("128,,,faint,5", "128,,,20", "-128,,,20,5", "4.29581E+18,,,20,5", ",10,91,20,5")) {
            List<String> rows = new ArrayList<>(ROWS.subList(0, 5000));
            rows.add(4000, row);
            Path file = file("bad.csv", rows);
            assertThatThrownBy(() -> cramped(ORDER_7, file)).hasMessageContaining("bad.csv line 4002");
        }
    }

    @Test
    void aFileThatWasCutOffIsRefused() throws IOException {
        Path file = folder.resolve("cut.csv.gz");
        OutputFile.write(file, out -> out.write((NAMES + "\n" + String.join("\n", rows(60_000, 1))).getBytes(UTF_8)));
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 100));
        assertThatThrownBy(() -> build(ORDER_7, file)).hasMessageContainingAll("cut.csv.gz", "ends too early");
    }

    @Test
    void aFileWithoutTransitsOrTracersIsRefusedByName() throws IOException {
        Path good = file("good.csv", ROWS.subList(0, 2000));
        Path lacking = Files.writeString(folder.resolve("lacking.csv"), "source_id,phot_g_mean_mag\n128,20.5\n");
        Path bright = file("bright.csv", List.of("128,,,12,40", "256,,,,5"));
        assertThatThrownBy(() -> build(ORDER_7, good, lacking))
                .hasMessageContaining("lacking.csv has no column astrometric_matched_transits");
        assertThatThrownBy(() -> build(ORDER_7, good, bright)).hasMessageContaining("bright.csv has no tracers");
        assertThatThrownBy(() -> build(new Tiling(Method.SPLIT, 7, 7, 5000), good))
                .hasMessageContaining("no cell of order 7 has 5000");
    }

    @Test
    void onlyRowsWithoutAnIdArePlacedByPosition() throws IOException {
        Path file = file(
                "mixed.csv",
                List.of(",310.5,-27.5,21,5", ",310.5,-27.5,21,5", ",310.5,-27.5,20,5", "4295806720,,,19,5", ",,,18,5"));
        assertThat(build(new Tiling(Method.SPLIT, 7, 7, 1), file).map().cells())
                .containsExactly(new Cell(7, 0, 19, 1, Double.NaN), new Cell(7, 193241, 20.5, 2, 0.5));
        assertThat(warnings).anyMatch(warning -> warning.contains("1 of the tracers' rows with neither"));
    }

    @Test
    void rowNumbersAreNotTakenForIds() throws IOException {
        BuiltMap built = build(
                ORDER_7,
                file(
                        "numbered.csv",
                        IntStream.range(1, 30)
                                .mapToObj(i -> i + ",310.5,-27.5,20." + (10 + i) + ",5")
                                .toList()));

        assertThat(built.map().cells()).extracting(Cell::index).containsExactly(193241L);
        assertThat(warnings).anyMatch(warning -> warning.contains("--column source_id="));
    }

    @Test
    void resumesWhatIsWholeAndReadsTheRestAgain() throws IOException {
        Path file = file("rows.csv", ROWS);
        List<Cell> expected = cramped(ORDER_7, file).map().cells();
        List<Path> spills;
        try (Stream<Path> paths = Files.walk(folder.resolve("work"))) {
            spills = paths.filter(
                            path -> path.toFile().isFile() && path.toFile().length() > 1000)
                    .toList();
        }
        byte[] damaged = Files.readAllBytes(spills.get(0));
        damaged[14] ^= 1;
        Files.write(spills.get(0), damaged);
        Files.write(spills.get(1), Arrays.copyOf(damaged, 500));
        for (Path spill : spills) {
            Files.setLastModifiedTime(spill, FileTime.fromMillis(0));
        }

        assertThat(cramped(ORDER_7, file).map().cells()).isEqualTo(expected);
        assertThat(spills)
                .filteredOn(spill -> spill.toFile().lastModified() > 0)
                .containsExactly(spills.get(0), spills.get(1));

        Path changed = file("rows.csv", rows(30_000, 2));
        assertThat(cramped(ORDER_7, changed).map().cells())
                .isEqualTo(build(ORDER_7, changed).map().cells());
    }

    @Test
    void aThresholdThatTheMapsFileCouldNotKeepIsRefused() {
        assertThatThrownBy(() -> TracerThreshold.apply(Model.CG23, 40_000, options.progress()))
                .hasMessageContaining("from 1 to 32767");
        Model longNamed = ModelNames.named(Model.CG23, "m".repeat(63));
        assertThatThrownBy(() -> TracerThreshold.apply(longNamed, 12, options.progress()))
                .hasMessageContaining("up to 63 letters");
    }

    @Test
    void twoBuildsOfOneNameDoNotShareAFolder() {
        try (WorkFolder first = WorkFolder.claim(folder, "m");
                WorkFolder second = WorkFolder.claim(folder, "m")) {
            assertThat(first.file("x")).isNotEqualTo(second.file("x"));
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMapKeepsTheReleaseOfItsRowsInEveryFormat() throws IOException {
        String rows = "source_id,Gmag,MatchObsA,ref_epoch\n4295806720,21,5,%s\n4295806848,99.999,5,%1$s\n";
        Path dr4 = Files.writeString(folder.resolve("dr4.csv"), rows.formatted("2017.5"));
        Path dr3 = Files.writeString(folder.resolve("dr3.csv"), rows.formatted("2016.0"));
        Tiling anyCell = new Tiling(Method.SPLIT, 7, 7, 1);

        BuiltMap built = build(anyCell, dr4);

        assertThat(built.map().cells()).extracting(Cell::m10).containsExactly(21.0);
        assertThat(warnings).anyMatch(warning -> warning.contains("1 row has a G such as 99.999"));
        for (String name : List.of("m.fits", "m.hdf5", "m.npy", "m.csv")) {
            new MapExport("m", built.map(), false, null, built.release()).write(folder.resolve(name));
            assertThat(MapFile.read(folder.resolve(name), name, MapOptions.NONE, options.progress())
                            .release())
                    .as(name)
                    .isEqualTo(Release.DR4);
        }
        assertThatThrownBy(() -> build(anyCell, dr3, dr4)).hasMessageContainingAll("DR3", "DR4", "--release");
    }
}
