package org.gaiasel.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.common.Progress;
import org.gaiasel.testing.Mutants;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedMapTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"hdf5", "npy", "fits", "csv", "ecsv", "vot"})
    void aMutatedMapIsReadOrRefusedByName(String ending) throws IOException {
        M10Map map = M10Map.builder(Model.CG23)
                .add(0, 0, 21)
                .add(1, 4, 19.5)
                .add(1, 47, 20)
                .build();
        Path file = folder.resolve("map." + ending);
        new MapExport("simulated", map, true, null).write(file);

        assertRefusalsNameTheFile(Files.readAllBytes(file));
    }

    @Test
    void soIsABareArray() {
        assertRefusalsNameTheFile("20.5\r\n".repeat(12).getBytes(UTF_8));
    }

    @Test
    void soIsWhatH5pyCompressesInChunks() throws IOException {
        Path file = folder.resolve("chunks.h5");
        String write =
                "import h5py, sys; h5py.File(sys.argv[1], 'w').create_dataset('data', data=[20.5] * 48, chunks=(16,), compression='gzip').attrs['ORDERING'] = 'NESTED'";
        Run.of(Outside.python("h5py"), "-c", write, file.toString()).output();

        assertRefusalsNameTheFile(Files.readAllBytes(file));
    }

    @Test
    void aLineWithoutEndIsRefused() {
        assertThatThrownBy(() -> read(("20.5\n20.5\n" + "1".repeat(9 << 20)).getBytes(UTF_8)))
                .hasMessage("sky line 3: the row is larger than the limit of 8 MiB");
    }

    private void assertRefusalsNameTheFile(byte[] good) {
        assertThat(new Mutants().feed(good, this::read))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error).hasMessageStartingWith("sky"));
    }

    private void read(byte[] bytes) throws IOException {
        MapOptions nested = new MapOptions(MapOptions.Ordering.NESTED, null);
        MapFile.read(Files.write(folder.resolve("sky"), bytes), "sky", nested, Progress.warningsTo(warning -> {}));
    }
}
