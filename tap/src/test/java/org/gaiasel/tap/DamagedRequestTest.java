package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaiasel.tap.pages.SkyRequest;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.gaiasel.testing.Mutants;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a request holds, it is answered, or refused as its sender's fault in an error document. */
class DamagedRequestTest {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String QUERY =
            "LANG=ADQL&QUERY=SELECT+x+FROM%20test.three&MAXREC=2&FORMAT=text/csv;header=present&RUNID=r";

    @TempDir
    private static Path jobs;

    private static TapService service;
    private static Visitor visitor;

    @BeforeAll
    static void start() {
        service = Archive.create().serve(jobs);
        visitor = Visitor.to(service);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aForm() {
        feed("/sync", FORM, QUERY);
    }

    @Test
    void theControlsOfAJob() {
        feed("/async", FORM, "EXECUTIONDURATION=10.5&DESTRUCTION=2030-01-31T12:00:00.5%2B01:00&PHASE=ABORT");
    }

    @Test
    void theFiltersOfTheJobList() {
        new Mutants()
                .feed(
                        "PHASE=PENDING&AFTER=2030-01-31T12:00:00Z&LAST=20",
                        text -> check(visitor.get("/async?" + text.replaceAll("[^\\w=&:+.,;-]", "%FF"))));
    }

    @Test
    void aMultipartBody() {
        String part = "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n";
        feed(
                "/sync?" + QUERY,
                "multipart/form-data; boundary=b",
                part.formatted("UPLOAD", "m,param:f;n,param:f") + part.formatted("f", "ra,dec\n1,2\n") + "--b--\r\n");
    }

    @Test
    void theViewOfTheHomePage() {
        String good = "MAP=sky&FRAME=icrs&FIELD=45 -1.5 2e0&WIDTH=60&HEIGHT=50";
        assertThat(new Mutants()
                        .feed(
                                good,
                                text -> SkyRequest.of(new Parameters(Stream.of(text.split("&"))
                                        .map(pair -> pair.split("=", 2))
                                        .map(pair -> new Parameter(pair[0], pair[pair.length - 1]))
                                        .toList()))))
                .isNotEmpty();
    }

    private static void feed(String path, String type, String good) {
        Mutants.Parser<byte[]> post = body -> check(visitor.send(
                visitor.request(path).header("Content-Type", type).POST(BodyPublishers.ofByteArray(body))));
        new Mutants().feed(good.getBytes(UTF_8), post);
    }

    private static void check(Answer answer) {
        if (answer.status() != 200 && answer.status() != 303) {
            assertThat(answer.error(400)).doesNotContain("Exception", "java.");
        }
    }
}
