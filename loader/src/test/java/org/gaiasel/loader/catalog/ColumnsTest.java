package org.gaiasel.loader.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest extends Scene {
    private static List<Column> columns(String table) {
        return published(table).columns().stream().map(StoredColumn::column).toList();
    }

    private static String votable(String fields, String... cells) {
        return "<VOTABLE><RESOURCE><TABLE>%s<DATA><TABLEDATA><TR><TD>%s</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>"
                .formatted(fields, String.join("</TD><TD>", cells));
    }

    @ParameterizedTest
    @CsvSource({
        "dr3_cone.csv.gz, 2390, 2387",
        "dr3_cone.parquet, 2390, 2387",
        "edr3_allsky.fits, 1000, 997",
        "dr3_five_rows.vot, 5, 5",
        "dr3_one_row.csv, 1, 1",
        "dr3_one_row.ecsv, 1, 1",
        "dr3_one_row.fits, 1, 1",
        "dr3_one_row.vot, 1, 1"
    })
    void loadsRealGaiaFilesWithTheArchivesTypes(String file, int rows, int withG) {
        String table = "real." + file.replace('.', '_');
        load(table, Outside.shared("data/" + file));

        assertThat(select(
                        "SELECT concat_ws(' ', count(*), count(phot_g_mean_mag), pg_typeof(min(phot_g_mean_mag)), pg_typeof(min(source_id)), bool_and(designation LIKE '% ' || source_id)) FROM "
                                + table))
                .containsExactly(rows + " " + withG + " real bigint t");
        assertThat(columns(table))
                .filteredOn(column -> column.name().equals("parallax"))
                .singleElement()
                .satisfies(parallax -> {
                    assertThat(parallax.unit()).isEqualTo("mas");
                    assertThat(parallax.ucd()).startsWith("pos.parallax");
                    assertThat(parallax.description()).containsIgnoringCase("parallax");
                });
        assertThat(warnings).isEmpty();
    }

    @Test
    void storesEveryTypeExactly() {
        load(
                "typed",
                file(
                        "t.vot",
                        votable(
                                """
                <FIELD name="a" datatype="boolean"/><FIELD name="c" datatype="short"/><FIELD name="d" datatype="int"/>
                <FIELD name="e" datatype="long"/><FIELD name="f" datatype="float"/><FIELD name="h" datatype="double"/>
                <FIELD name="i" datatype="char" arraysize="2"/><FIELD name="j" datatype="char" arraysize="*" xtype="timestamp"/>
                <FIELD name="k" datatype="unsignedByte" arraysize="*"/><FIELD name="m" datatype="boolean" arraysize="2"/>
                <FIELD name="n" datatype="long" arraysize="*"/><FIELD name="o" datatype="double" arraysize="2" xtype="point"/>
                <FIELD name="p" datatype="double"/>""",
                                "T",
                                "-3",
                                "70000",
                                "4295806720123456789",
                                "17.641426",
                                "0.1",
                                "é'x",
                                "1999-12-31T23:59:59.5",
                                "0 255",
                                "T F",
                                "4295806720123456789",
                                "310.5 -27.5",
                                "NaN")));

        assertThat(rows("typed"))
                .containsExactly(
                        "(t,-3,70000,4295806720123456789,17.641426,0.1,é'x,\"1999-12-31 23:59:59.5\",\"\\\\x00ff\",\"{t,f}\",{4295806720123456789},\"{310.5,-27.5}\",)");
        assertThat(columns("typed"))
                .contains(
                        Column.of("i", DataType.UNICODE_TEXT),
                        Column.of("o", DataType.DOUBLE_ARRAY).shaped("2", "point"));
    }

    @Test
    void aFileFromVizierGivesTheSameTableAsOneFromTheArchive() {
        load(
                "archive.gaia_source",
                file(
                        "a.csv",
                        "source_id,ra,dec,phot_g_mean_mag,astrometric_matched_transits\n4295806720,45.125,-0.5,17.641426,22\n"));
        load(
                "vizier.gaia_source",
                file(
                        "v.tsv",
                        "Source\tRA_ICRS\tDE_ICRS\tGmag\tMatchObsA\n \tdeg\tdeg\tmag\t \n---\t---\t---\t---\t---\n4295806720\t045.125\t-00.5\t17.641426\t 22\n"));

        assertThat(columns("vizier.gaia_source")).isEqualTo(columns("archive.gaia_source"));
        assertThat(rows("vizier.gaia_source")).containsExactly("(4295806720,45.125,-0.5,17.641426,22)");
        assertThat(warnings).singleElement().asString().contains("Source as source_id", "Gmag as phot_g_mean_mag");
    }

    @Test
    void anotherSurveyKeepsItsNamesAndHasItsPositionFoundByUcd() {
        load("survey", file("s.vot", votable("""
                <FIELD name="Alpha" datatype="char" arraysize="*" ucd="pos.eq.ra;meta.main" unit="h:m:s"/>
                <FIELD name="Delta" datatype="float" ucd="pos.eq.dec;meta.main"/><FIELD name="gmag" datatype="float"/>""", "03 00 30", "-0.5", "17")));

        assertThat(columns("survey")).extracting(Column::name).containsExactly("Alpha", "Delta", "gmag");
        assertThat(published("survey").skyIndex()).contains(new SkyIndex("alpha", "delta"));
        assertThat(rows("survey")).containsExactly("(45.125,-0.5,17)");
    }

    @Test
    void twoCandidatesAreRefusedUntilTheUserChooses() {
        String text = "RAJ2000,RAdeg,DEJ2000\n1,2,3\n";
        assertThatThrownBy(() -> load("chosen", file("c.csv", text)))
                .hasMessageEndingWith("each of the columns RAJ2000, RAdeg could be ra; choose with --column ra=NAME");

        roles = Map.of(Role.RA, "radeg");
        load("chosen", file("c.csv", text));

        assertThat(published("chosen").skyIndex()).contains(new SkyIndex("radeg", "dej2000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ra,dec/pc,pc/1.5,0.2               | column ra: its unit is pc; convert it to degrees
            ra,dec/1.5,0.2/about 2,0.3         | line 3, column ra: "about 2" is neither a number
            source_id/Gaia DR3 4295806720/Gaia DR2 4295806720 | line 3, column source_id: "Gaia DR2 4295806720" is not from Gaia DR3
            source_id,phot_g_mean_mag/1,20/2,20 | running numbers and not Gaia ids. To take it all the same, give --column
            Source,Gmag/7,17.5/8,faint         | line 3, column Gmag: "faint" is not a number
            """)
    void refusesWhatItWouldMisread(String lines, String message) {
        assertThatThrownBy(() -> load("refused.gaia_source", file("r.csv", lines.replace('/', '\n'))))
                .hasMessageContaining(message);
    }

    @Test
    void refusesIdsThatWentThroughAFloat() {
        assertThatThrownBy(() -> load(
                        "floated", file("f.vot", votable("<FIELD name='source_id' datatype='double'/>", "4.2958e18"))))
                .hasMessageContaining("cannot keep the 19 digits");
    }

    @Test
    void storesAwkwardNamesAndPublishesThemUnchanged() {
        List<String> names = List.of(
                "xmin", "Flux", "flux", "a\"; DROP TABLE t; --", ":x ?", "é".repeat(40) + "1", "é".repeat(40) + "2");
        String header = String.join(
                ",",
                names.stream()
                        .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                        .toList());

        load("awkward", file("a.csv", header + "\n1,2,3,4,,6,7\n"), file("b.csv", header + "\n1,2,3,4,five,6,7\n"));

        assertThat(columns("awkward")).extracting(Column::name).isEqualTo(names);
        assertThat(rows("awkward")).containsExactly("(1,2,3,4,,6,7)", "(1,2,3,4,five,6,7)");
    }

    @Test
    void widensAColumnWhoseTypeShowsLateOrInALaterFile() {
        load(
                "late",
                file("a.csv", "n,m,code\n" + "1,1,a\n".repeat(100_000) + "2.5,1,a\n"),
                file("b.csv", "n,m,code\n1,4295806720,1.50\n"));

        assertThat(select("SELECT concat_ws(' ', sum(n), max(m), min(code)) FROM late"))
                .containsExactly("100003.5 4295806720 1.50");
    }

    @Test
    void refusesAFileThatDoesNotFitTheTable() {
        load("strict", file("a.csv", "n,size\n,mas\n1,2.5\n"));

        assertThatThrownBy(() -> load("strict", Mode.APPEND, file("b.csv", "n,x\n1,2\n")))
                .hasMessageContaining("it lacks size; it adds x");
        assertThatThrownBy(() -> load("strict", Mode.APPEND, file("b.csv", "n,size\nx,2\n")))
                .hasMessageContaining("column n: it holds text");
        assertThatThrownBy(() -> load("strict", Mode.APPEND, file("b.csv", "n,size\n,arcsec\n1,2\n")))
                .hasMessageContaining("its unit is arcsec, but in public.strict it is mas");
        assertThatThrownBy(() -> load("strict", Mode.APPEND, file("b.csv", "n,size\n1,4295806720123456789\n")))
                .hasMessageContaining("line 2, column size: 4295806720123456789 would be rounded");
    }

    @Test
    void labelsASimulatedFile() {
        Loaded loaded = load("invented", file("s.csv", "source_id,is_simulated\n1,true\n"));

        assertThat(loaded.message()).isEqualTo("Loaded 1 simulated row into public.invented.");
        assertThat(published("invented").description()).startsWith("Simulated");
    }
}
