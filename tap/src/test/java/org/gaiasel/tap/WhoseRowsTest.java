package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.samples.Estimate;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids that are not integers, and rows for which the selection function does not hold. */
class WhoseRowsTest {
    private static final String ID = "5188122203518421632";
    private static final String JOIN = "SELECT s.source_id FROM TAP_UPLOAD.m AS m JOIN gaiadr3.gaia_source AS s ";

    @TempDir
    private static Path folder;

    private static Archive archive;
    private static TapService service;
    private static Visitor visitor;

    @BeforeAll
    static void start() throws IOException {
        archive = Archive.create();
        archive.loadMap("flat", false);
        M10Map ofDr2 = M10Map.builder(Model.CG23).add(0, 8, 20).build();
        new MapStore(archive.database().jdbi())
                .store(new NewMap("old", ofDr2, "a test", null, false, Release.DR2), false, false);
        for (String epoch : List.of("2016.0", "2015.5")) {
            Path file = Files.writeString(
                    folder.resolve(epoch + ".csv"),
                    "source_id,ref_epoch,ra,dec,phot_g_mean_mag\n" + ID + "," + epoch + ",45.2100236,-0.3354252,21\n");
            new Catalogues(archive.database().jdbi()).ensureLoaded(List.of(file), Progress.warningsTo(warning -> {}));
        }
        service = archive.serve(folder.resolve("jobs"));
        visitor = Visitor.to(service);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static Answer upload(String file, String adql) {
        return visitor.upload("/sync", file.getBytes(UTF_8), Visitor.query(adql, "FORMAT=votable/td"));
    }

    private static String withId(String datatype, String id) {
        return """
                <VOTABLE><RESOURCE><TABLE><FIELD name="source_id" %s/>
                <DATA><TABLEDATA><TR><TD>%s</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>""".formatted(
                        datatype.equals("char") ? "datatype='char' arraysize='*'" : "datatype='" + datatype + "'", id);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                JOIN + "USING (source_id)",
                JOIN + "ON s.source_id = m.source_id",
                "SELECT source_id FROM gaiadr3.gaia_source WHERE source_id IN (SELECT source_id FROM TAP_UPLOAD.m)",
                "SELECT g.id FROM (SELECT source_id AS id FROM gaiadr3.gaia_source) AS g, TAP_UPLOAD.m AS m WHERE m.source_id = g.id"
            })
    void idsAreMatchedAsTextAndNeverAsFloats(String adql) {
        assertThat(upload(withId("char", "Gaia DR3 " + ID), adql).texts("TD")).containsExactly(ID);
        assertThat(upload(withId("char", ID), adql).texts("TD")).containsExactly(ID);
        assertThat(upload(withId("double", ID), adql).error(400)).contains("source_id of TAP_UPLOAD.m", "rounded");
        assertThat(upload(withId("char", "Gaia DR2 " + ID), adql).body()).contains("is not from Gaia DR3");
        assertThat(upload(withId("char", "5.1881222035184e+18"), adql).body()).contains("it has been a float");
    }

    @Test
    void aDesignationGivesACompletenessAndComesBackAsItWasSent() {
        List<String> cells = upload(
                        withId("char", "Gaia DR3 " + ID),
                        "SELECT source_id, gaiasel_completeness_by_id(source_id, 21) FROM TAP_UPLOAD.m")
                .texts("TD");

        assertThat(cells.get(0)).isEqualTo("Gaia DR3 " + ID);
        // What gaiaunlimited prints for this M10.
        assertThat(Double.parseDouble(cells.get(1))).isCloseTo(0.72350425, within(1e-4));
    }

    @Test
    void aConstantMayBeADesignationButNotAPrintedFloat() {
        String select = "SELECT source_id FROM gaiadr3.gaia_source WHERE source_id = ";

        assertThat(visitor.sync(select + "'Gaia DR3 " + ID + "'", "FORMAT=csv").lines())
                .containsExactly("source_id", ID);
        assertThat(visitor.sync(select + "5.188122203518422e+18").error(400)).contains("rounded");
    }

    @Test
    void castingFloatsToIntegersDoesNotHideTheRounding() {
        assertThat(upload(withId("double", ID), JOIN + "ON s.source_id = CAST(m.source_id AS BIGINT)")
                        .infos("warning"))
                .singleElement()
                .asString()
                .contains("rounded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gaiasel_completeness(ra, dec, 21)        | gaiadr2 | from Gaia DR2, but the map flat describes Gaia DR3
            gaiasel_completeness(ra, dec, 21, 'old') | gaiadr3 | from Gaia DR3, but the map old describes Gaia DR2
            gaiasel_completeness(ra, dec, 21, 'old') | gaiadr2 |
            gaiasel_completeness(ra, dec, 21)        | gaiadr3 |
            ra                                       | gaiadr2 |
            """)
    void warnsIfRowsAndMapAreOfDifferentReleases(String value, String schema, String warning) {
        Answer answer = visitor.sync("SELECT " + value + " FROM " + schema + ".gaia_source");

        assertThat(answer.infos("QUERY_STATUS")).containsExactly("OK");
        assertThat(answer.infos("warning")).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ra,dec,g,ref_epoch/1,2,20,2017.5   | gaiasel_completeness(ra, dec, g)           | Gaia DR4
            ra,dec,gmag,rmag/1,2,20,19         | gaiasel_completeness(ra, dec, gmag)        | another survey's
            ra,dec,gmag,rmag/1,2,20,19         | gmag, gaiasel_completeness(ra, dec, 20)    |
            source_id,g/1,20/2,20              | gaiasel_completeness_by_id(source_id, g)   | running numbers
            """)
    void warnsOfUploadedRowsThatAreNotWhatTheFunctionNeeds(String lines, String values, String warning) {
        Answer answer = upload(lines.replace('/', '\n'), "SELECT " + values + " FROM TAP_UPLOAD.m");

        assertThat(answer.infos("QUERY_STATUS")).containsExactly("OK");
        assertThat(answer.infos("warning")).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void rowsOfAnotherReleaseMakeNoSample() {
        Samples samples = new Samples(archive.database().jdbi());
        Function<String, SampleDefinition> of =
                table -> new SampleDefinition("s", table, "ra > 0", 3, Bins.parse("3:22:1"), null, Estimate.BETA, null);

        assertThatThrownBy(() -> samples.define(of.apply("gaiadr2.gaia_source"), Map.of(), false))
                .hasMessageContainingAll("Gaia DR2", "Gaia DR3", "--release dr3");
        assertThat(samples.define(of.apply("gaiadr3.gaia_source"), Map.of(), false)
                        .parents())
                .isEqualTo(1);
    }
}
