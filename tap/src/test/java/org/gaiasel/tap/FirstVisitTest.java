package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** What a newcomer sees. The service has one star, and is also the archive of a gateway that has only a map. */
class FirstVisitTest extends InBrowser {
    /** At G = 21 where M10 is 20.9985, as in gaiaunlimited's documentation. */
    private static final String COMPLETENESS = "0.7235";

    @AutoClose
    private EsaStandIn esa;

    private Archive user;

    @BeforeAll
    void load() throws IOException {
        Stream.of("a", "b", "even", "z").forEach(name -> archive.loadMap(name, false));
        archive.execute("CREATE SCHEMA gaiadr3");
        archive.execute("CREATE TABLE gaiadr3.gaia_source AS"
                + " SELECT 7::int8 AS source_id, 45::float8 AS ra, 0::float8 AS dec, 21::float8 AS phot_g_mean_mag");
        TableName name = new TableName("gaiadr3", "gaia_source");
        List<StoredColumn> columns = Stream.of("source_id", "ra", "dec", "phot_g_mean_mag")
                .map(column -> new StoredColumn(
                        Column.of(column, column.equals("source_id") ? DataType.LONG : DataType.DOUBLE), column))
                .toList();
        archive.database()
                .jdbi()
                .useTransaction(handle -> PublishedTables.publish(
                        handle, new PublishedTable(name, name, false, null, columns, Set.of(), Optional.empty())));
        esa = new EsaStandIn(service.tapUrl());
        user = Archive.create();
        user.loadMap("mine", false);
    }

    @Test
    void withNoArchiveItNamesWhatIsLoadedAndOneClickRunsAnExample() {
        browser.open(home());
        assertThat(browser.text("#loaded-maps dd")).isEqualTo("a (default), b, even and 1 more");
        assertThat(browser.text("#loaded-tables dd")).isEqualTo("gaiadr3.gaia_source, test.many, test.three");
        assertThat(browser.text("#archive dd")).startsWith("None").contains("--archive esa");

        browser.fill("#adql", "half a thought");
        runTheExample();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGatewayNamesItsArchiveAndOneClickQueriesIt(boolean isPhone, @TempDir Path folder) throws IOException {
        esa.reset();
        try (Gateway gateway = gateway(folder);
                TapService served = serve(gateway, folder)) {
            if (isPhone) {
                browser.openOnAPhone(served.tapUrl());
            } else {
                browser.open(served.tapUrl());
            }
            assertThat(browser.text("#archive dd"))
                    .isEqualTo(
                            esa.tapUrl() + "\n3 tables, used anonymously. It gives at most 50,000 rows for one query.");
            assertThat(browser.text("#loaded-maps dd")).isEqualTo("mine");
            assertThat(isInView("#run-example")).isTrue();
            assertThat(esa.queries).as("before the click").isEmpty();

            runTheExample();
            assertThat(esa.queries).singleElement().asString().contains("gaiadr3.gaia_source");
            assertThat(browser.<Long>run("return document.documentElement.scrollWidth"))
                    .isLessThanOrEqualTo(isPhone ? 360 : 1200);
            browser.open("about:blank");
        }
    }

    @Test
    void anArchiveThatIsDownIsSaidNotToHaveAnswered(@TempDir Path folder) throws IOException {
        esa.isDown = true;
        try (Gateway gateway = gateway(folder);
                TapService served = serve(gateway, folder)) {
            browser.open(served.tapUrl());
            assertThat(browser.text("#archive dd")).contains(esa.tapUrl(), "has not answered yet");
            browser.open("about:blank");
        }
    }

    @Test
    void withNothingLoadedItSaysHowToLoadAndStillRunsAQuery(@TempDir Path jobs) {
        Archive nothing = Archive.create();
        nothing.execute("DELETE FROM gaiasel_internal.published_tables WHERE schema_name = 'test'");
        try (TapService empty = nothing.serve(jobs)) {
            browser.openOnAPhone(empty.tapUrl());
            assertThat(browser.texts(".overview dd")).hasSize(3).allMatch(text -> text.startsWith("None"));
            assertThat(browser.text("#no-map")).contains("gaiasel map load hpx7");
            browser.find("#run-example").click();
            browser.await("#query-status", "0 rows");
        }
    }

    @Test
    void theLinesForPythonRunAsTheyAreCopiedWhateverTheQuery(@TempDir Path folder) throws IOException {
        String python = Outside.python("pyvo");
        String adql = "SELECT 'a\\n\"\"\"\"<b>' AS text, gaiasel_completeness(45, 0, g) AS s\nFROM TAP_UPLOAD.\"t1\"";
        browser.open(home());
        browser.fill("#adql", adql);
        assertThat(browser.texts("#topcat-url, #topcat-query")).containsExactly(service.tapUrl(), adql);
        browser.find("[data-copies=python]").click();
        browser.await("[data-copies=python]", "Copied");
        browser.find("#adql").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.chord(Keys.CONTROL, "v"));

        Files.writeString(folder.resolve("my-stars.csv"), "g\n21\n");
        assertThat(Run.of("env", "-C", folder.toString(), python, "-c", browser.value("#adql"))
                        .output())
                .contains("a\\n\"\"\"\"<b> " + COMPLETENESS);
    }

    private void runTheExample() {
        browser.find("#run-example").click();
        browser.await("#query-status", "1 row");
        assertThat(browser.text("#result td:last-child")).startsWith(COMPLETENESS);
        assertThat(isInView("#result")).isTrue();
    }

    private boolean isInView(String selector) {
        return browser.run(
                "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight",
                browser.find(selector));
    }

    private Gateway gateway(Path folder) {
        Gateway gateway = new Gateway(
                ArchiveSettings.of(esa.tapUrl()),
                folder.resolve("cache"),
                Map.of(),
                Duration.ofMillis(1),
                Progress.warningsTo(warning -> {}));
        gateway.awaitListing(Duration.ofMinutes(1));
        return gateway;
    }

    private TapService serve(Gateway gateway, Path folder) {
        return user.serve(new ServiceSettings(
                new BaseUrl(null),
                folder.resolve("jobs"),
                Limits.DEFAULT,
                UploadHosts.NONE,
                Duration.ZERO,
                Optional.of(gateway)));
    }
}
