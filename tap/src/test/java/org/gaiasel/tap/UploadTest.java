package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.upload.UploadHosts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UploadTest {
    private static final String ALL = "SELECT * FROM TAP_UPLOAD.m";
    private static final List<String> REQUESTS = new CopyOnWriteArrayList<>();

    @TempDir
    private static Path folder;

    private static HttpServer allowedHost;
    private static HttpServer otherHost;
    private static TapService service;
    private static TapService tight;
    private static Visitor visitor;

    @BeforeAll
    static void start() throws IOException {
        otherHost = host("other");
        allowedHost = host("allowed");
        Archive archive = Archive.create();
        service = archive.serve(folder);
        visitor = Visitor.to(service);
        UploadHosts hosts =
                new UploadHosts(List.of("127.0.0.1:" + allowedHost.getAddress().getPort()));
        tight = archive.serve(
                new ServiceSettings(new BaseUrl(null), folder, Archive.tightLimits(Duration.ofMinutes(1)), hosts));
    }

    @AfterAll
    static void stop() {
        service.close();
        tight.close();
        allowedHost.stop(0);
        otherHost.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"votable", "votable/td", "fits", "ecsv", "csv"})
    void aSourceIdKeepsItsNineteenDigitsInEveryFormat(String format) {
        byte[] file = upload("id\n4295806720123456789\n", ALL, "FORMAT=" + format)
                .response()
                .body();
        Answer answer = visitor.upload("/sync", file, Visitor.query(ALL, "FORMAT=votable/td"));
        assertThat(answer.texts("TD")).containsExactly("4295806720123456789");
        assertThat(answer.attributes("FIELD", "datatype")).containsExactly("long");
    }

    @Test
    void everyTypeComesBackWithItsMetadata() {
        String votable = """
                <VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3"><RESOURCE><TABLE>
                <FIELD name="xmin" datatype="boolean"/><FIELD name="s" datatype="short"/><FIELD name="i" datatype="int"/>
                <FIELD name="f" datatype="float" unit="mag" ucd="phot.mag"/><FIELD name="d" datatype="double"/>
                <FIELD name="u" datatype="unicodeChar" arraysize="*"/>
                <FIELD name="t" datatype="char" arraysize="*" xtype="timestamp"/>
                <FIELD name="p" datatype="double" arraysize="2" xtype="point"/>
                <FIELD name="ls" datatype="long" arraysize="*"/><FIELD name="bs" datatype="unsignedByte" arraysize="*"/>
                <FIELD name="fs" datatype="float" arraysize="2x2"/><FIELD name="ss" datatype="short" arraysize="*"/>
                <DATA><TABLEDATA>
                <TR><TD>T</TD><TD>-32767</TD><TD>7</TD><TD>20.1</TD><TD>-Inf</TD><TD>α Cen</TD><TD>1999-12-31T23:59:59.125</TD>
                <TD>10.5 -20.25</TD><TD>1 4295806720123456789</TD><TD>0 255</TD><TD>1.5 NaN 3.5 4.5</TD><TD>-1 2</TD></TR>
                <TR><TD/><TD/><TD/><TD>NaN</TD><TD/><TD/><TD/><TD/><TD/><TD/><TD/><TD/></TR>
                </TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>
                """;
        byte[] binary = upload(votable, ALL).response().body();
        Answer answer = visitor.upload("/sync", binary, Visitor.query(ALL, "FORMAT=votable/td"));

        assertThat(answer.texts("TD").subList(0, 12))
                .containsExactly(
                        "T",
                        "-32767",
                        "7",
                        "20.1",
                        "-Inf",
                        "α Cen",
                        "1999-12-31T23:59:59.125",
                        "10.5 -20.25",
                        "1 4295806720123456789",
                        "0 255",
                        "1.5 NaN 3.5 4.5",
                        "-1 2");
        assertThat(answer.texts("TD").subList(12, 24)).containsOnly("");
        assertThat(String.join(" ", answer.attributes("FIELD", "datatype")))
                .isEqualTo("boolean short int float double unicodeChar char double long unsignedByte float short");
        assertThat(answer.attributes("FIELD", "xtype")).contains("timestamp", "point");
        assertThat(answer.attributes("FIELD", "arraysize")).contains("2x2");
        assertThat(answer.attributes("FIELD", "ucd")).contains("phot.mag");
    }

    @Test
    void missingPositionsGiveNullAndTheQuerySucceeds() {
        String query = "SELECT ivo_healpix_index(7, ra, dec) FROM TAP_UPLOAD.m ORDER BY n";
        assertThat(upload("n,RA,Dec\n1,,\n2,310.5,-27.5\n3,NaN,10\n", query, "FORMAT=votable/td")
                        .texts("TD"))
                .containsExactly("", "193241", "");
    }

    @Test
    void aColumnWhoseTypeShowsOnlyInItsLastRowIsReadRightly() {
        String query = "SELECT SUM(v) AS total FROM TAP_UPLOAD.m";
        assertThat(upload("v\n" + "1\n".repeat(200_000) + "0.5\n", query, "FORMAT=csv")
                        .lines())
                .containsExactly("total", "200000.5");
    }

    @Test
    void anUploadCanBeCrossmatchedWithItself() {
        String query =
                "SELECT COUNT(*) AS n FROM TAP_UPLOAD.m a JOIN TAP_UPLOAD.m b ON DISTANCE(a.ra, a.dec, b.ra, b.dec) < 0.1";
        assertThat(upload("ra,dec\n359.99,0\n0.01,0\n180,0\n", query, "FORMAT=csv")
                        .lines())
                .containsExactly("n", "5");
    }

    @Test
    void anUploadLastsForOneQuery() throws IOException {
        String listed = "SELECT table_name FROM TAP_SCHEMA.tables WHERE table_name LIKE 'TAP_UPLOAD%'";
        assertThat(upload("a\n1\n", listed, "FORMAT=csv").lines()).containsExactly("table_name");
        assertThat(visitor.sync(ALL).status()).isEqualTo(400);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> file.toString().contains("upload-")))
                    .isEmpty();
        }
    }

    @Test
    void aDamagedUploadIsNamedAsTheQueryNamesIt() {
        assertThat(upload("<VOTABLE><RESOURCE><TABLE>", ALL).error(400))
                .contains("TAP_UPLOAD.m")
                .doesNotContain(folder.toString());
    }

    @Test
    void anUploadOverTheLimitIsRefusedHoweverItArrives() throws IOException {
        Visitor limited = Visitor.to(tight);
        byte[] large = ("a\n" + "1\n".repeat(55_000)).getBytes(UTF_8);
        assertThat(limited.upload("/sync", large, Visitor.query(ALL)).error(413))
                .contains("100000 bytes");

        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(compressed)) {
            out.write(large);
        }
        assertThat(limited.upload("/sync", compressed.toByteArray(), Visitor.query(ALL))
                        .error(400))
                .containsPattern("100,?000");
        assertThat(limited.sync(ALL, "UPLOAD=m," + urlOf(allowedHost, "/large")).error(400))
                .contains("100000 bytes");
    }

    @Test
    void aZipIsReadAndLimitedByAllThatItHolds() throws IOException {
        Visitor limited = Visitor.to(tight);

        assertThat(limited.upload("/sync", zipWithNote(10), Visitor.query(ALL, "FORMAT=csv"))
                        .lines())
                .containsExactly("a", "1");
        assertThat(limited.upload("/sync", zipWithNote(200_000), Visitor.query(ALL))
                        .error(400))
                .contains("100000 bytes");
    }

    private static byte[] zipWithNote(int length) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("a.csv"));
            zip.write("a\n1\n".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("notes.md"));
            zip.write(new byte[length]);
        }
        return bytes.toByteArray();
    }

    @Test
    void aResultComesAsParquet() throws IOException {
        Answer answer = upload("id\n4295806720123456789\n", ALL, "FORMAT=parquet");

        assertThat(answer.response().headers().firstValue("Content-Type")).contains("application/vnd.apache.parquet");
        try (Rows rows = TableFile.open(
                Files.write(folder.resolve("result.parquet"), answer.response().body()))) {
            assertThat(rows.next()).isTrue();
            assertThat(rows.get(0)).isEqualTo(4295806720123456789L);
        }
    }

    @Test
    void anUploadIsFetchedOnlyFromAnAllowedHost() {
        Visitor limited = Visitor.to(tight);
        String both = "UPLOAD=m," + urlOf(allowedHost, "/moved") + ";n," + urlOf(allowedHost, "/table;v=1");
        assertThat(limited.sync("SELECT m.a + n.a AS s FROM TAP_UPLOAD.m, TAP_UPLOAD.n", both, "FORMAT=csv")
                        .lines())
                .containsExactly("s", "2");

        assertThat(limited.sync(ALL, "UPLOAD=m," + urlOf(otherHost, "/table")).error(400))
                .contains("only from");
        assertThat(limited.sync(ALL, "UPLOAD=m," + urlOf(allowedHost, "/elsewhere"))
                        .error(400))
                .contains("only from");
        assertThat(limited.sync(ALL, "UPLOAD=m," + folder.toUri()).error(400)).contains("http or https");
        assertThat(REQUESTS).doesNotContain("other");
        assertThat(limited.get("/capabilities").texts("uploadMethod")).hasSize(3);
    }

    @Test
    void fetchingIsOffUntilHostsAreAllowed() {
        assertThat(visitor.sync(ALL, "UPLOAD=m," + urlOf(otherHost, "/table")).error(400))
                .contains("does not fetch");
        assertThat(REQUESTS).doesNotContain("other");
        assertThat(visitor.get("/capabilities").text("description")).endsWith("fetched from no host.");
    }

    private static Answer upload(String file, String adql, String... more) {
        return visitor.upload("/sync", file.getBytes(UTF_8), Visitor.query(adql, more));
    }

    private static String urlOf(HttpServer host, String path) {
        return "http://127.0.0.1:" + host.getAddress().getPort() + path;
    }

    private static HttpServer host(String name) throws IOException {
        HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        host.createContext("/", exchange -> {
            REQUESTS.add(name);
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/moved") || path.equals("/elsewhere")) {
                exchange.getResponseHeaders()
                        .add("Location", path.equals("/moved") ? "table" : urlOf(otherHost, "/table"));
                exchange.sendResponseHeaders(302, -1);
            } else {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(("a\n" + "1\n".repeat(path.equals("/large") ? 55_000 : 1)).getBytes(UTF_8));
            }
            exchange.close();
        });
        host.start();
        return host;
    }
}
