package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.Mutants;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamageTest {
    private final Mutants mutants = new Mutants();

    @Test
    void aMutatedFileGivesRowsOrOurOwnError() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (StilFiles format : StilFiles.values()) {
            files.add(format.bytes());
        }
        files.add(ParquetTest.bytes("types-snappy"));
        files.add(ParquetTest.bytes("types-zstd"));
        files.add(EcsvTest.BULK.getBytes(UTF_8));
        files.add("# c\nTitle\nsource_id;ra;dec;g\n;deg;deg;mag\nGaia DR3 7;1,5;-00:30:00;\"2\"\n".getBytes(UTF_8));
        files.add("name     ra  dec\nHD 1    1.5     \nHD 2    2.5    3\n".getBytes(UTF_8));
        for (byte[] file : files) {
            assertThat(mutants.feed(file, Read::of))
                    .isNotEmpty()
                    .allSatisfy(error -> assertThat(error).hasMessageStartingWith("stars"));
        }
    }

    @Test
    void generatedTextGivesRowsOrOurOwnError() {
        String[] words =
                "source_id ra dec G l b (deg) deg h:m:s 1 -2.5 3,5 1e999 4.29581E+18 03:00:01 NaN -- --- é , ; | \t \n \r\n \" # sep= Gaia\u00a0DR3\u00a07"
                        .split(" ", -1);
        for (int i = 0; i < Effort.of(1000, 10_000); i++) {
            String text = mutants.generated(12, words) + " \n" + mutants.generated(30, words);
            Throwable fault = catchThrowable(() -> Read.of(text));
            assertThat(fault == null || fault instanceof GaiaselException)
                    .as("%s for %s", fault, text)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCutFileIsNeverAShorterTable(StilFiles format) throws IOException {
        Read whole = Read.of(format.bytes());
        for (int length = 100; length < format.bytes().length; length += 97) {
            byte[] cut = Arrays.copyOf(format.bytes(), length);
            Throwable fault = catchThrowable(() -> assertThat(Read.of(cut)).isEqualTo(whole));
            assertThat(fault == null || fault instanceof GaiaselException)
                    .as("%d bytes: %s", length, fault)
                    .isTrue();
        }
    }

    @Test
    void aGzipIsCheckedToItsLastByte() throws IOException {
        for (byte[] file : List.of(
                "ra,dec\n1,2\n".repeat(9000).getBytes(UTF_8), StilFiles.BINARY2.bytes(), StilFiles.FITS.bytes())) {
            byte[] gzip = Read.gzipped(file);
            for (int missing : new int[] {1, 8, gzip.length / 2}) {
                assertThatThrownBy(() -> Read.of(Arrays.copyOf(gzip, gzip.length - missing)))
                        .hasMessageContaining("the file ends too early");
            }
            gzip[gzip.length - 6]++;
            assertThatThrownBy(() -> Read.of(gzip)).hasMessageContaining("CRC");
        }
    }

    @Test
    void stopsAtItsLimits() throws IOException {
        byte[] gzip = Read.gzipped(("n\n" + "1\n".repeat(500_000)).getBytes(UTF_8));
        String endless = "x".repeat(9 << 20);

        assertThatThrownBy(() -> Read.of(gzip, ReadOptions.DEFAULT.limitedTo(100_000)))
                .hasMessageContaining("limit of 100000 bytes");
        assertThatThrownBy(() -> Read.of(endless)).hasMessageContaining("limit of 4 MiB");
        assertThatThrownBy(() -> Read.of("a,b\n1,2\n3,\"" + endless))
                .hasMessageContaining("line 3: the row is larger than the limit");
        assertThatThrownBy(() -> Read.of("a,b\n1,2\n" + ",".repeat(20_000))).hasMessageContaining("10,000 columns");
        assertThatThrownBy(() -> Read.of("<VOTABLE><!--" + endless)).hasMessageContaining("limit of 8 MiB");
    }
}
