package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing but a query on the published tables gets through, and users' text stays text. */
@ExtendWith(ConeService.Shared.class)
class OnlyQueriesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM gaiadr3.gaia_source",
                "DROP TABLE gaiadr3.gaia_source",
                "UPDATE gaiasel.models SET ax = 0",
                "SELECT ra INTO gaiadr3.copy FROM gaiadr3.gaia_source",
                "WITH gone AS (DELETE FROM gaiadr3.gaia_source RETURNING ra) SELECT * FROM gone",
                "SELECT ra FROM gaiadr3.gaia_source FOR UPDATE",
                "SELECT ra FROM gaiadr3.gaia_source; DELETE FROM gaiadr3.gaia_source",
                "SELECT ra FROM gaiadr3.gaia_source; SELECT 1",
                "SELECT * FROM pg_catalog.pg_class",
                "SELECT * FROM pg_tables",
                "SELECT * FROM information_schema.tables",
                "SELECT * FROM gaiasel_internal.jobs",
                "SELECT ctid FROM gaiadr3.gaia_source",
                "SELECT version() FROM gaiasel.models",
                "SELECT pg_sleep(0) FROM gaiasel.models",
                "SELECT pg_catalog.current_database() FROM gaiasel.models",
                "SELECT current_user FROM gaiasel.models",
                "SELECT name::regclass FROM gaiasel.models",
                "SELECT IF_THEN_ELSE('version() IS NULL', 1, 2) FROM gaiasel.models"
            })
    void theTranslatorRefuses(String text, ConeService service) {
        HttpResponse<String> answer = Sync.csv(service.url(), text);
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains("value=\"ERROR\">line 1, column ");
        assertThat(Sync.csv(service.url(), ConeService.MEAN).body()).containsPattern(ConeService.EXPECTED_MEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"it's", "a\\", "\\'); --", "<b>&amp;</b>", "say \"x\"", "$$ :x ? {d}", "α Cen"})
    void aNameAndAStringComeBackAsTheSameText(String text, ConeService service) {
        String name = '"' + text.replace("\"", "\"\"") + '"';
        String query = "SELECT '%s' AS %s FROM gaiasel.models".formatted(text.replace("'", "''"), name);
        assertThat(Sync.csv(service.url(), query).body().lines())
                .hasSize(2)
                .allSatisfy(line -> assertThat(line).isIn(text, name));
    }

    @Test
    void anUploadCannotBringInAFileOfTheServer(ConeService service, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.txt"), "private words");
        String upload = """
                <!DOCTYPE VOTABLE [<!ENTITY file SYSTEM "%s">]>
                <VOTABLE><RESOURCE><TABLE><FIELD name="a" datatype="char" arraysize="*"/>
                <DATA><TABLEDATA><TR><TD>&file;</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>
                """.formatted(file.toUri());
        String linked = """
                <VOTABLE><RESOURCE><TABLE><FIELD name="a" datatype="char" arraysize="13"/>
                <DATA><BINARY><STREAM href="%s"/></BINARY></DATA></TABLE></RESOURCE></VOTABLE>
                """.formatted(file.toUri());
        for (String votable : new String[] {upload, linked}) {
            HttpResponse<String> answer = Sync.csv(service.url(), "SELECT * FROM TAP_UPLOAD.m", votable);
            assertThat(answer.statusCode()).isEqualTo(400);
            assertThat(answer.body()).contains("TAP_UPLOAD.m").doesNotContain("private words");
        }
    }
}
