package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DamageTest {
    private static final int MUTANTS_OF_EACH = Integer.getInteger("mutants", 250);
    private static final byte[] TELLING_BYTES = "0189-.,;| \t\n\"'#*x<>&=[]{}:\0".getBytes(UTF_8);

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
        Random random = new Random(2023);
        for (byte[] file : files) {
            for (int i = 0; i < MUTANTS_OF_EACH; i++) {
                byte[] mutant = mutated(file, random);
                Throwable fault = catchThrowable(() -> Read.of(mutant));
                if (fault != null) {
                    assertThat(fault)
                            .as(() -> new String(mutant, UTF_8))
                            .isInstanceOf(GaiaselException.class)
                            .hasMessageStartingWith("stars");
                }
            }
        }
    }

    private static byte[] mutated(byte[] file, Random random) {
        byte[] mutant = Arrays.copyOf(file, random.nextInt(8) == 0 ? 1 + random.nextInt(file.length) : file.length);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            int at = random.nextInt(mutant.length);
            // Most of a FITS file is padding.
            for (int tries = 0; tries < 20 && (mutant[at] == ' ' || mutant[at] == 0); tries++) {
                at = random.nextInt(mutant.length);
            }
            mutant[at] = random.nextBoolean()
                    ? (byte) random.nextInt()
                    : TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
        }
        return mutant;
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
