package org.gaiasel.tap.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.db.internal.Database;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.TapClient;
import org.junit.jupiter.api.Test;

/** The archive's tables stand beside ours wherever tables are described. */
class ArchiveTablesTest extends BeforeEsa {
    @Test
    void tablesListsThemInFullInBriefAndOneAtATime() throws IOException {
        assertThat(gateway.get("/tables").text())
                .contains("gaiadr3.extra", "mine.targets", "gaiasel.maps", "<ucd>phys.temperature</ucd>");
        assertThat(gateway.get("/tables?detail=min").text())
                .contains("gaiadr3.extra")
                .doesNotContain("<column");
        assertThat(gateway.get("/tables/gaiadr3.extra").text())
                .contains("<unit>K</unit>", "The teff")
                .doesNotContain("parallax");
    }

    @Test
    void tapSchemaHasThemOnceAndNeverTheArchivesOwnMaps() throws IOException {
        assertThat(gateway
                        .ask(
                                "SELECT table_name FROM TAP_SCHEMA.tables WHERE schema_name <> 'TAP_SCHEMA' ORDER BY table_index")
                        .rows()
                        .stream()
                        .map(row -> row.get(0)))
                .startsWith("gaiadr3.extra", "gaiadr3.gaia_source", "mine.targets")
                .doesNotHaveDuplicates();
        assertThat(gateway.ask("SELECT datatype, unit, column_index FROM tap_schema.columns WHERE column_name = 'teff'")
                        .rows())
                .containsExactly(List.of("float", "K", 2));
        assertThat(gateway.ask("SELECT COUNT(*) FROM gaiasel.maps").value()).isEqualTo(2L);
        assertThat(esa.queries).isEmpty();
    }

    @Test
    void aLocalTableOfTheSameNameIsHidden() throws IOException {
        Database local = Sky.installed();
        Sky.load(local, "gaiadr3.gaia_source", Sky.targets());
        try (Served both = Served.before(esa.tapUrl(), local, folder)) {
            assertThat(both.ask("SELECT COUNT(*)" + STARS).value()).isEqualTo((long) Sky.STARS);
            assertThat(both.ask("SELECT COUNT(*) FROM TAP_SCHEMA.columns WHERE table_name = 'gaiadr3.gaia_source'")
                            .value())
                    .isEqualTo(7L);
        }
    }

    @Test
    void aTableThatIsNotListedIsDescribedWhenAQueryNamesItAndAnotherReleaseIsWarnedOf() throws IOException {
        Sky.load(ARCHIVE, "gaiadr4.gaia_source", Sky.sources());
        try {
            Reply reply = gateway.ask("SELECT TOP 1 phot_g_mean_mag, " + S + " FROM gaiadr4.gaia_source");

            assertThat(reply.columns().get(0).unit()).isEqualTo("mag");
            assertThat(reply.infos("warning")).singleElement().asString().contains("DR4", "DR3");
        } finally {
            new Catalogues(ARCHIVE.jdbi()).drop(new TableName("gaiadr4", "gaia_source"));
        }
    }

    @Test
    void aListThatIsADayOldIsRenewed() throws Exception {
        Path home = Files.createTempDirectory(folder, "old");
        ArchiveSettings archive = ArchiveSettings.of(esa.tapUrl());
        Served.before(archive, LOCAL, home, Duration.ofMinutes(1)).close();
        esa.tables =
                "<tableset><schema><name>external</name><table><name>x</name><description>&lt;script&gt;'</description>"
                        + "<column><name>size</name><dataType>BIGINT</dataType></column></table></schema></tableset>";

        try (Served fresh = Served.before(archive, LOCAL, home, Duration.ofMinutes(1))) {
            assertThat(fresh.get("/tables").text()).doesNotContain("external.x");
        }
        Files.setLastModifiedTime(
                TapClient.folder(archive, home.resolve("cache")).resolve("listing"),
                FileTime.from(Instant.now().minus(Duration.ofHours(25))));
        try (Served old = Served.before(archive, LOCAL, home, Duration.ofMinutes(1))) {
            await(() -> old.gateway().orElseThrow().listing().entries().size() == 1);
            assertThat(old.ask("SELECT column_name, datatype FROM TAP_SCHEMA.columns WHERE table_name = 'external.x'")
                            .rows())
                    .containsExactly(List.of("\"size\"", "long"));
            assertThat(old.ask("SELECT description FROM TAP_SCHEMA.tables WHERE schema_name = 'external'")
                            .value())
                    .isEqualTo("<script>'");
            assertThat(old.get("/").text())
                    .contains("&lt;script&gt;", esa.tapUrl())
                    .doesNotContain("<script>'");
        }
    }

    @Test
    void everyExampleRunsOnTheArchive() throws IOException {
        List<String> examples = Pattern.compile("(?s)<pre property=\"query\">(.*?)</pre>")
                .matcher(gateway.get("/examples").text())
                .results()
                .map(example -> example.group(1)
                        .replace("&gt;", ">")
                        .replace("&lt;", "<")
                        .replace("s.phot_g_mean_mag", "s.mag"))
                .filter(example -> example.contains("gaiadr3.gaia_source"))
                .toList();

        assertThat(examples).hasSizeGreaterThan(4);
        for (String example : examples) {
            assertThat(gateway.ask(example).rows()).as(example).isNotEmpty();
        }
        assertThat(esa.queries).allMatch(text -> text.matches("(?s).*(CONTAINS|BETWEEN|TOP).*"));
    }

    @Test
    void coneSearchReadsAnArchivesTable() throws IOException {
        Reply reply = gateway.get(gateway.url().replaceFirst("tap$", "scs/gaiadr3.gaia_source?RA=45&DEC=0&SR=0.3"));

        assertThat(reply.rows()).hasSize((int) stars(star -> isWithin(star, 45, 0, 0.3)));
        assertThat(reply.columns()).extracting(Column::name).contains("completeness");
        assertThat(reply.text()).contains("<COOSYS", "ID_MAIN");
    }
}
