package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What catalogues and spreadsheets put among the rows of a text table. */
class TextHabitsTest {
    private static final String HEADER = "name,alpha,flux\n";
    private static final String ROWS = "a,45.125,7.5\nb,310.5,8.5\n";
    private static final List<List<Object>> VALUES = List.of(row("a", 45.125, 7.5), row("b", 310.5, 8.5));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-",
                "---",
                "...",
                ". . .",
                "\u2014",
                "\u2026",
                "None",
                "<NA>",
                "n.a.",
                "Nan",
                "INDEF",
                "*****",
                "?",
                "\\nodata",
                "$\\cdots$",
                "masked"
            })
    void takesAMarkForAMissingNumberButKeepsItAmongWords(String mark) {
        Read read =
                Read.of("n,flux,note,only,phot_g_mean_mag\n1,%1$s,%1$s,%1$s,%1$s\n2,2.5,x,%1$s,%1$s\n".formatted(mark));

        assertThat(read.rows()).containsExactly(row(1, null, mark, mark, null), row(2, 2.5, "x", mark, null));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void seesThroughPythonsAndExcelsQuotes() {
        assertThat(Read.of(
                                "'flag','source_id',x,word\n'False',\"=\"\"34361129088\"\"\",+InF,'a'\nb'True','34361129089,-INFINITY,b\n")
                        .rows())
                .containsExactly(
                        row(false, 34361129088L, Double.POSITIVE_INFINITY, "'a'"),
                        row(true, 34361129089L, Double.NEGATIVE_INFINITY, "b"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + ",rad,Jy\n",
                HEADER + "# ,rad,Jy\n",
                "# " + HEADER + "# ,rad,Jy\n",
                "# " + HEADER + ",rad,Jy\n",
                HEADER + "str,float64,float64\nNone,rad,erg / (s cm2)\n",
                HEADER + "1,[rad],Jy\n",
                HEADER + ",rad,photons\nStar,Right ascension,Its flux\n"
            })
    void takesNoLineOfUnitsOrTypesForARow(String header) {
        Read read = Read.of(header + ROWS + "Total,,16\n");

        assertThat(read.names()).containsExactly("name", "alpha", "flux");
        assertThat(read.rows()).isEqualTo(VALUES);
        assertThat(read.column("alpha").unit()).isEqualTo("rad");
    }

    @Test
    void keepsAFirstRowThatOnlyLacksItsNumbers() {
        assertThat(Read.of(HEADER + "c,-,saturated\n" + ROWS).rows()).hasSize(3);
        assertThat(Read.of("a\tb\nS\tN\n12\t12\n").rows()).containsExactly(row("12", 12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Total,355.625,16\n", ",,\n\n\"Grand total:\",,2\n,,\n", ",Sum,16\n,Mean,8\n", "(2 rows)\n"})
    void skipsTheLastLinesIfTheySumUp(String end, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("stars"), HEADER + ROWS + end);
        Read read = Read.of(file);

        assertThat(read.rows()).isEqualTo(VALUES);
        assertThat(read.warnings()).singleElement().asString().contains("up the table", "skipped");
        try (Rows part = TableFile.of(new Input(file, "stars", ReadOptions.DEFAULT))
                .parts(1 << 20)
                .get(0)
                .open()) {
            assertThat(List.of(part.next(), part.next())).containsOnly(true);
            assertThatThrownBy(part::next).isInstanceOf(OpenTable.Unusual.class);
        }
    }

    @Test
    void keepsSuchAWordElsewhere() {
        assertThat(Read.of(HEADER + "a,1,2\nTotal,3,4\n,,\nb,5,6\nMax,7,8\n").values("name"))
                .containsExactly("a", "Total", null, "b", "Max");
    }

    @Test
    void letsASpreadsheetRoundALongNumberThatNamesNoStar() {
        assertThat(Read.of("solution_id,source_id\n1.63615E+18,34361129088\n").rows())
                .containsExactly(row(1.63615e18, 34361129088L));
    }

    @Test
    void readsEachOfVizieRsTablesWithWhatItSaysOfTheColumns() {
        byte[] text = """
                #RESOURCE=yCat_1
                #Name: J/X/1
                #Table\tJ_X_1_none:
                #Name: J/X/1/none

                #Table\tJ_X_1_stars:
                #Name: J/X/1/stars
                #Column\tGMAG\t(F7.4)\tAbsolute magnitude\t[ucd=phys.magAbs]
                GMAG\tN
                mag\t
                -----\t--
                 1.5\t2

                #RESOURCE=yCat_2
                #Table\tJ_X_2_refs:
                #Name: J/X/2/refs
                Ref\tText\tYear
                 \t \tyr
                ---\t----\t----
                1\ta\t2016
                2\tb
                """.getBytes(UTF_8);
        Read first = Read.of(text);

        assertThat(first.rows()).containsExactly(row(1.5, 2));
        assertThat(first.column("GMAG"))
                .isEqualTo(Column.of("GMAG", DataType.DOUBLE).described("mag", "phys.magAbs", "Absolute magnitude"));
        assertThat(first.warnings()).singleElement().asString().endsWith("1 \"J/X/1/stars\", 2 \"J/X/2/refs\"");
        assertThatThrownBy(() -> Read.of(text, ReadOptions.DEFAULT.selecting("refs")))
                .hasMessageStartingWith("stars line 21 has 2 fields, but the header on line 17 has 3");
    }
}
