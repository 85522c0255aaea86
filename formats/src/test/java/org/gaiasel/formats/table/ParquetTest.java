package org.gaiasel.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** DuckDB 1.5 wrote the files beside this class from the values that are expected here. */
class ParquetTest {
    static byte[] bytes(String name) throws IOException {
        try (InputStream in = ParquetTest.class.getResourceAsStream(name + ".parquet")) {
            return in.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "zstd", "gzip", "lz4_raw"})
    void readsEveryTypeUnderEachCompression(String codec) throws IOException {
        Read read = Read.of(bytes("types-" + codec));

        assertThat(read.rows().get(0))
                .isEqualTo(row(
                        true,
                        (short) -3,
                        4294967295L,
                        4295806720123456789L,
                        17.641426f,
                        0.1,
                        12.25,
                        4295806720123456789L,
                        "Bételgeuse",
                        LocalDateTime.of(1969, 12, 31, 23, 59, 59, 500_000_000),
                        LocalDateTime.of(2016, 1, 31, 0, 0),
                        "[1.5, NaN]",
                        45.125));
        assertThat(read.rows().get(1)).containsOnlyNulls();
        assertThat(read.values("x")).containsExactly(0.1, null, null);
        assertThat(read.values("fluxes")).containsExactly("[1.5, NaN]", null, "[]");
        assertThat(read.names()).endsWith("fluxes", "at.ra");
        assertThat(read.column("x")).isEqualTo(Column.of("x", DataType.DOUBLE).described("mas", "pos", "An offset"));
        assertThat(read.column("phot_g_mean_mag").unit()).isEqualTo("mag");
    }

    @Test
    void readsOnFromOneRowGroupToTheNext() throws IOException {
        assertThat(Read.of(bytes("groups")).rows())
                .isEqualTo(
                        LongStream.range(0, 5000).mapToObj(n -> row(n, n % 7)).toList());
    }

    @Test
    void givesTheSameSourcesAsTheCsvOfThem() {
        Read parquet = Read.of(Outside.shared("data/dr3_cone.parquet"));
        Read csv = Read.of(Outside.shared("data/dr3_cone.csv.gz"));

        assertThat(parquet.rows()).hasSize(2390);
        for (String name : csv.names()) {
            assertThat(parquet.values(name))
                    .as(name)
                    .map(String::valueOf)
                    .isEqualTo(csv.values(name).stream().map(String::valueOf).toList());
        }
    }

    @Test
    void isRefusedWhenCutOffOrUnderASizeLimit() throws IOException {
        byte[] whole = bytes("groups");

        assertThatThrownBy(() -> Read.of(Arrays.copyOf(whole, whole.length - 1)))
                .hasMessageContaining("lacks its footer");
        assertThatThrownBy(() -> Read.of(whole, ReadOptions.DEFAULT.limitedTo(1 << 20)))
                .hasMessageStartingWith("stars is a Parquet file");
    }
}
