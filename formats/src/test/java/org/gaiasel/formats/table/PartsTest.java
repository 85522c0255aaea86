package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The quick reader either gives what the full reader gives, or gives up. */
class PartsTest {
    private static final String NAMES = "source_id,note,phot_g_mean_mag,ra,astrometric_matched_transits\n";
    private static final List<String> NOTES =
            List.of("", "null", "\"a, b\"", "\"\"\"\"", "Gaia DR3!", "\"null\"", " x ");
    private static final List<String> GS = List.of("20.929344", "", "null", "-1.5", "2.1e1", "\"19\"", " 7. ", "NaN");
    private static final List<String> DAMAGE = List.of(
            "\"", ",", "\n", "\r", "\r\n", "\n#", "\n,,,,\n", " ", "\t", "é", "\0", "x", ".", "00", "\"\n\"", "-");

    @TempDir
    Path folder;

    private static String rows(Random random, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append("%d,%s,%s,%s,%d\n"
                    .formatted(
                            random.nextLong(12L << 52) << 7,
                            NOTES.get(random.nextInt(NOTES.size())),
                            GS.get(random.nextInt(GS.size())),
                            360 * random.nextDouble(),
                            random.nextInt(120)));
        }
        return text.toString();
    }

    private Optional<List<List<Object>>> read(Function<TableFile, List<Part>> way) {
        Path file = folder.resolve("t.csv");
        List<List<Object>> values = new ArrayList<>();
        try {
            for (Part part : way.apply(TableFile.of(new Input(file, "t", ReadOptions.DEFAULT.skippingEmptyRows())))) {
                try (Rows rows = part.open()) {
                    while (rows.next()) {
                        values.add(IntStream.range(0, rows.columns().size())
                                .mapToObj(rows::get)
                                .toList());
                    }
                }
            }
            return Optional.of(values);
        } catch (GaiaselException e) {
            return Optional.empty();
        }
    }

    private Optional<List<List<Object>>> inFull() {
        return read(table -> List.of(table::rows));
    }

    @Test
    void usualFilesAreReadInPartsWhereverTheyAreCut() throws IOException {
        String text = "# a comment\n" + NAMES + rows(new Random(1), 40);
        for (String saved : List.of(
                text, text.strip(), text.replace("\n", "\r\n"), "\uFEFF" + text + "\n", text.replace(',', ';'))) {
            Files.writeString(folder.resolve("t.csv"), saved);
            List<List<Object>> expected = inFull().orElseThrow();
            assertThat(expected).hasSize(40);
            for (int bytes : IntStream.range(90, 110).toArray()) {
                assertThat(read(table -> table.parts(bytes))).contains(expected);
            }
            assertThat(TableFile.of(new Input(folder.resolve("t.csv"), "t", ReadOptions.DEFAULT))
                            .parts(100))
                    .hasSizeGreaterThan(15);
        }
    }

    @Test
    void linesCrossTheEdgesOfTheBuffer() throws IOException {
        Files.writeString(folder.resolve("t.csv"), NAMES + rows(new Random(2), 12_000));
        assertThat(read(table -> table.parts(Long.MAX_VALUE))).contains(inFull().orElseThrow());
    }

    @Test
    void wideCharactersAreLeftToTheFullReader() throws IOException {
        Files.writeString(folder.resolve("t.csv"), NAMES + rows(new Random(3), 5), UTF_16);
        assertThat(inFull()).isPresent();
        assertThat(read(table -> table.parts(Long.MAX_VALUE))).isEmpty();
    }

    @Test
    void noDamageIsReadDifferently() throws IOException {
        Random random = new Random(4);
        int read = 0;
        for (int i = 0; i < 600; i++) {
            StringBuilder rows = new StringBuilder(rows(random, 8));
            rows.insert(random.nextInt(rows.length() + 1), DAMAGE.get(random.nextInt(DAMAGE.size())));
            Files.writeString(folder.resolve("t.csv"), NAMES + rows);
            Optional<List<List<Object>>> quickly = read(table -> table.parts(100));
            if (quickly.isPresent()) {
                assertThat(quickly).as(rows.toString()).isEqualTo(inFull());
                read++;
            }
        }
        assertThat(read).isBetween(50, 550);
    }
}
