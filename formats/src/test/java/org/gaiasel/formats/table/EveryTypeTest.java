package org.gaiasel.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gaiasel.formats.table.Read.row;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryTypeTest {
    @ParameterizedTest
    @EnumSource
    void readsWhatTopcatWrites(StilFiles format) throws IOException {
        boolean hasXtypes = format != StilFiles.FITS && format != StilFiles.FITS_WITH_HEAP;
        Object seen = hasXtypes ? LocalDateTime.of(2016, 1, 31, 12, 0, 0, 500_000_000) : "2016-01-31T12:00:00.5";

        Read read = Read.of(format.bytes());

        assertThat(read.rows()).hasSize(2);
        assertThat(read.rows().get(0))
                .isEqualTo(row(
                        true,
                        (short) -3,
                        70_000,
                        4295806720123456789L,
                        17.641426f,
                        0.1,
                        "a 'b' <c>",
                        seen,
                        "[310.5, -27.5]",
                        "[1, 4295806720123456789]",
                        "[1.0, NaN]",
                        "[true, false]"));
        assertThat(read.rows().get(1).subList(0, 8)).containsOnlyNulls();
        assertThat(read.column("g"))
                .isEqualTo(Column.of("g", DataType.FLOAT).described("mag", "phot.mag", "Brightness"));
        assertThat(read.column("position"))
                .isEqualTo(Column.of("position", DataType.DOUBLE_ARRAY).shaped("2", hasXtypes ? "point" : null));
        assertThat(Read.of(Read.gzipped(format.bytes()))).isEqualTo(read);
    }

    @Test
    void readsWhatAstropyWrites(@TempDir Path folder) {
        Run run = Run.of(List.of(Outside.python("astropy"), "-c", """
                import os, sys
                import numpy as np
                from astropy.io import fits, votable
                from astropy.table import MaskedColumn, Table
                os.chdir(sys.argv[1])
                t = Table({"flag": [True, False], "byte": np.uint8([255, 0]), "g": np.float32([17.641426, np.nan]),
                           "id": MaskedColumn([4295806720123456789, 0], mask=[False, True]),
                           "note": ["a b", "#c"], "grid": np.arange(12.0).reshape(2, 2, 3)})
                t.write("ecsv", format="ascii.ecsv")
                t.write("fits", format="fits")
                for kind in "tabledata", "binary2":
                    document = votable.from_table(t)
                    document.get_first_table().get_field_by_id_or_name("id").values.null = -1
                    document.to_xml(kind, tabledata_format=kind)
                Table({"a": np.uint16([65535]), "b": np.uint32([4294967295]), "c": np.uint64([4295806720123456789])}
                      ).write("unsigned", format="fits")
                fits.TableHDU.from_columns([fits.Column("id", "I19", array=[4295806720123456789]),
                                            fits.Column("ra", "D15.7", array=[45.125], unit="deg"),
                                            fits.Column("name", "A6", array=["Vega"])]).writeto("ascii")
                """, folder.toString()), Map.of());
        assertThat(run.status()).as(run.toString()).isZero();

        for (String format : List.of("ecsv", "fits", "tabledata", "binary2")) {
            Read read = Read.of(folder.resolve(format));
            assertThat(read.rows())
                    .as(format)
                    .containsExactly(
                            row(
                                    true,
                                    (short) 255,
                                    17.641426f,
                                    4295806720123456789L,
                                    "a b",
                                    "[0.0, 1.0, 2.0, 3.0, 4.0, 5.0]"),
                            row(false, (short) 0, null, null, "#c", "[6.0, 7.0, 8.0, 9.0, 10.0, 11.0]"));
        }
        assertThat(Read.of(folder.resolve("ecsv")).column("grid").arraysize()).isEqualTo("3x2");
        assertThat(Read.of(folder.resolve("fits")).column("grid").arraysize()).isEqualTo("3x2");
        assertThat(Read.of(folder.resolve("unsigned")).rows())
                .containsExactly(row(65535, 4294967295L, 4295806720123456789L));
        assertThat(Read.of(folder.resolve("ascii")).rows()).containsExactly(row(4295806720123456789L, 45.125, "Vega"));
    }

    @Test
    void readsOneArchiveResultAlikeInFourFormats() {
        Read votable = Read.of(Outside.shared("data/dr3_one_row.vot"));
        assertThat(votable.values("source_id")).containsExactly(5929246508730155392L);
        assertThat(votable.columns()).hasSize(152);

        for (String extension : List.of("csv", "ecsv", "fits")) {
            Read read = Read.of(Outside.shared("data/dr3_one_row." + extension));
            assertThat(read.rows()).as(extension).isEqualTo(votable.rows());
            assertThat(read.columns())
                    .as(extension)
                    .usingRecursiveFieldByFieldElementComparatorOnFields("type", "unit", "ucd")
                    .isEqualTo(votable.columns());
        }
    }
}
