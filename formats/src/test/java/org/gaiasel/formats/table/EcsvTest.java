package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.input.ReadOptions;
import org.junit.jupiter.api.Test;

class EcsvTest {
    static final String BULK = """
            # %ECSV 1.0
            # ---
            # delimiter: ','
            # datatype:
            # -
            #   name: source_id
            #   datatype: int64
            #   description: An id
            #   meta:
            #     ucd: meta.id
            # - {name: g, datatype: float32, unit: mag, meta: !!omap [{ucd: phot.mag}]}
            # - {name: library, datatype: string}
            # - {name: flux, datatype: string, subtype: 'float32[null]'}
            # meta:
            #   QUERY: SELECT a: "b FROM c
            source_id,g,library,flux
            4295806720123456789,17.641426,"MARCS","[1.5,NaN]"
            7,null,null,null
            """;

    @Test
    void readsTheLayoutOfTheBulkFiles() {
        Read read = Read.of(BULK);

        assertThat(read.rows())
                .containsExactly(
                        row(4295806720123456789L, 17.641426f, "MARCS", "[1.5, NaN]"), row(7L, null, null, null));
        assertThat(Read.of(BULK.replace("# datatype:", "# 'datatype':"))).isEqualTo(read);
        assertThat(read.columns())
                .startsWith(
                        Column.of("source_id", DataType.LONG).described(null, "meta.id", "An id"),
                        Column.of("g", DataType.FLOAT).described("mag", "phot.mag", null));
    }

    @Test
    void aLineOfNullsIsAlwaysARow() {
        byte[] text = (BULK + ",,,\n").getBytes(UTF_8);

        assertThat(Read.of(text, ReadOptions.DEFAULT.skippingEmptyRows()).rows())
                .hasSize(3);
    }

    @Test
    void refusesWhatDisagreesWithTheHeader() {
        assertThatThrownBy(() -> Read.of(BULK.replace("7,null", "7.5,null")))
                .hasMessageStartingWith("stars line 18, column source_id: \"7.5\" is not an integer");
        assertThatThrownBy(() -> Read.of(BULK.replace("source_id,g", "g,source_id")))
                .hasMessageStartingWith("stars line 16 does not name the 4 columns");
        assertThatThrownBy(() -> Read.of(BULK.replace("int64", "int63")))
                .hasMessageContaining("\"int63\" is not a datatype");
        assertThatThrownBy(() -> Read.of(BULK.replace("An id", "An: id")))
                .hasMessageStartingWith("stars line 8: the ECSV header is not valid YAML");
    }
}
