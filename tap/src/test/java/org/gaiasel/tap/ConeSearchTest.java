package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simple Cone Search, and the COOSYS by which a client places any result. */
class ConeSearchTest {
    private static final String PLATES = """
            <VOTABLE><RESOURCE><COOSYS ID="s" system="ICRS" epoch="J1991.25"/><TABLE>
            <FIELD name="ra" datatype="float" ref="s"/><FIELD name="dec" datatype="float" ref="s"/>
            <FIELD name="size" datatype="int" ucd="ID_MAIN" ref="nothing"/>
            <DATA><TABLEDATA><TR><TD>359.5</TD><TD>-0.25</TD><TD>7</TD></TR></TABLEDATA></DATA>
            </TABLE></RESOURCE></VOTABLE>""";

    @TempDir
    static Path folder;

    private static TapService service;
    private static Visitor visitor;

    @BeforeAll
    static void serve() throws IOException {
        Archive archive = Archive.create();
        archive.loadMap("flat", true);
        load(archive, "gaiadr3", "gaia_source", """
                source_id,ref_epoch,ra,dec,pmra,phot_g_mean_mag
                4295806720,2016.0,44.996155,0.005615,11.8,17.6
                34361129088,2016.0,45.00432,0.021048,29.5,
                38655544960,2016.0,45.004978,0.01988,29.6,14.1
                """);
        load(archive, "external", "plates", PLATES);
        load(archive, "public", "mine", "ra,dec\n1,2\n");
        load(archive, "public", "dr2", "source_id,ref_epoch,ra,dec\n4295806720,2015.5,44.996155,0.005615\n");
        service = archive.serve(folder.resolve("jobs"));
        visitor = Visitor.to(service);
    }

    private static void load(Archive archive, String schema, String table, String content) throws IOException {
        Path file = Files.writeString(folder.resolve(table), content);
        new Catalogues(archive.database().jdbi())
                .load(List.of(file), new TableName(schema, table), Catalogues.Mode.KEEP, ReadOptions.DEFAULT);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static Answer cone(String request) {
        return visitor.get(service.tapUrl().replace("/tap", "/scs/") + request);
    }

    @Test
    void aConeHasTheStandardsMarksAndTheCompleteness() {
        Answer answer = cone("gaiadr3.gaia_source?RA=44.996&DEC=%2B0.0056&SR=1e-3&other=ignored");

        assertThat(answer.header("Content-Type")).startsWith("text/xml");
        assertThat(answer.attributes("FIELD", "name"))
                .containsExactly(
                        "source_id", "ref_epoch", "ra", "dec", "pmra", "phot_g_mean_mag", "completeness", "main_id");
        assertThat(answer.attributes("FIELD", "ucd")).containsOnlyOnce("ID_MAIN", "POS_EQ_RA_MAIN", "POS_EQ_DEC_MAIN");
        assertThat(answer.attributes("FIELD", "datatype")).startsWith("long").endsWith("char");
        assertThat(answer.texts("TD")).hasSize(8).startsWith("4295806720").endsWith("4295806720");
        assertThat(Double.parseDouble(answer.texts("TD").get(6))).isBetween(0.999, 1.0);
        assertThat(answer.infos("gaiasel_simulated")).containsExactly("flat");
        assertThat(answer.attributes("COOSYS", "epoch")).containsExactly("J2016.0");
    }

    /** With a G the query is split, and without one it is forwarded. */
    @Test
    void anArchivesTableGivesTheSameThroughTheGateway() throws IOException {
        Archive empty = Archive.create();
        empty.loadMap("flat", true);
        try (Gateway gateway = new Gateway(
                        ArchiveSettings.of(service.tapUrl()),
                        folder.resolve("cache"),
                        Map.of(),
                        Duration.ofMillis(10),
                        Progress.warningsTo(warning -> {}));
                TapService front = empty.serve(new ServiceSettings(
                        new BaseUrl(null),
                        folder.resolve("front"),
                        Limits.DEFAULT,
                        UploadHosts.NONE,
                        Duration.ZERO,
                        Optional.of(gateway)))) {
            assertThat(gateway.awaitListing(Duration.ofSeconds(30))).isEmpty();
            for (String request :
                    List.of("gaiadr3.gaia_source?RA=44.996&DEC=0.0056&SR=1e-3", "external.plates?RA=0.2&DEC=0&SR=1")) {
                Answer direct = cone(request);
                Answer through = visitor.get(front.tapUrl().replace("/tap", "/scs/") + request);

                assertThat(through.texts("TD")).as(through.body()).isNotEmpty().isEqualTo(direct.texts("TD"));
                assertThat(through.attributes("FIELD", "ucd")).isEqualTo(direct.attributes("FIELD", "ucd"));
                assertThat(through.attributes("COOSYS", "epoch")).isEqualTo(direct.attributes("COOSYS", "epoch"));
            }
        }
    }

    @Test
    void aBriefOrCutAnswerSaysSo() {
        Answer answer = cone("GAIA_SOURCE?ra=45&dec=0&sr=1&VERB=1&MAXREC=2");

        assertThat(answer.attributes("FIELD", "name"))
                .containsExactly("source_id", "ra", "dec", "phot_g_mean_mag", "completeness", "main_id");
        assertThat(answer.texts("TR")).hasSize(2);
        assertThat(answer.infos("QUERY_STATUS")).containsExactly("OK", "OVERFLOW");
        assertThat(cone("gaia_source?RA=45&DEC=0&SR=0").texts("TR")).isEmpty();
    }

    @Test
    void rowsWithoutAnIdOrAGAreNumbered() {
        Answer answer = cone("external.plates?RA=0.2&DEC=0&SR=1");

        assertThat(answer.texts("TD")).containsExactly("359.5", "-0.25", "7", "1");
        assertThat(answer.attributes("FIELD", "datatype")).containsExactly("double", "double", "int", "char");
        assertThat(answer.attributes("FIELD", "ucd"))
                .containsExactly("POS_EQ_RA_MAIN", "POS_EQ_DEC_MAIN", "", "ID_MAIN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaia_source?RA=1&DEC=2            | 200 | SR is missing
            gaia_source?RA=1&DEC=91&SR=1      | 200 | DEC must be decimal degrees from -90 to 90, not 91
            gaia_source?RA=NaN&DEC=2&SR=1     | 200 | RA must be decimal degrees
            gaia_source?RA=03:00:00&DEC=2&SR=1 | 200 | not 03:00:00
            gaia_source?RA=1&DEC=2&SR=-1      | 200 | SR must be decimal degrees from 0 to 180
            test.three?RA=1&DEC=2&SR=1        | 200 | test.three has no ICRS ra and dec
            no.%3Cb%3E?RA=1&DEC=2&SR=1        | 404 | there is no table no.<b>
            """)
    void aFaultIsAnInfoNamedError(String request, int status, String words) {
        Answer answer = cone(request);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.infos("Error")).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT a, dec, source_id FROM (SELECT ra AS a, dec, source_id FROM gaia_source) AS q | J2016.0
            SELECT ra, dec, source_id FROM public.dr2                                            | J2015.5
            SELECT ra, dec, size FROM external.plates                                            | J1991.25
            SELECT ra, dec, ra + 1 FROM public.mine                                              | ''
            SELECT * FROM TAP_UPLOAD.m                                                           | J1991.25
            """)
    void aPositionKeepsItsFrameAndEpoch(String adql, String epoch) {
        Answer answer = visitor.upload("/sync", PLATES.getBytes(UTF_8), "LANG=ADQL", "QUERY=" + adql);

        assertThat(answer.attributes("COOSYS", "system")).as(answer.body()).containsExactly("ICRS");
        assertThat(answer.attributes("COOSYS", "epoch")).containsExactly(epoch);
        String id = answer.attributes("COOSYS", "ID").get(0);
        assertThat(answer.attributes("FIELD", "ref")).containsExactly(id, id, "");
    }

    @Test
    void theEsaArchivesPathsAndSchemasAnswer() {
        Visitor ofEsa = new Visitor(service.tapUrl().replace("/tap", "/tap-server/tap"), visitor.client());

        assertThat(ofEsa.sync("SELECT size FROM external.plates, public.mine", "FORMAT=csv")
                        .lines())
                .containsExactly("size", "7");
        assertThat(ofEsa.get("/tables?tables=external.plates").texts("name")).contains("ra");
        assertThat(ofEsa.get("/tables/public.mine").texts("name")).contains("ra");
        assertThat(ofEsa.get("-server/sync").status()).isEqualTo(404);
    }
}
