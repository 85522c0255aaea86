package org.gaiasel.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class QueryPageTest extends InBrowser {
    private static final String FORMULA = "=1+1";
    private static final String NOTES = "SELECT * FROM test.notes";

    @BeforeAll
    void publishMarkup() {
        archive.loadMap("invented", true);
        TableName name = new TableName("test", "notes");
        Column column = Column.of(MARKUP, DataType.TEXT).described(MARKUP, null, MARKUP);
        List<StoredColumn> columns = List.of(new StoredColumn(column, "note"));
        archive.database().jdbi().useTransaction(handle -> {
            handle.execute("CREATE TABLE test.notes (note text)");
            handle.execute("INSERT INTO test.notes VALUES (?), (?)", MARKUP, FORMULA);
            PublishedTables.publish(
                    handle, new PublishedTable(name, name, false, MARKUP, columns, Set.of(), Optional.empty()));
        });
    }

    @Test
    void theKeyboardAloneCopiesTheUrlAndRunsAnExample() {
        browser.open(home());
        browser.tabTo("[data-copies=tap-url]");
        browser.press(Keys.ENTER);
        browser.tabTo("#examples");
        browser.press("See which maps");
        browser.tabTo("#run");
        browser.press(Keys.ENTER);
        browser.await("#query-status", "1 row");
        assertThat(browser.texts("#result td")).startsWith("invented", "true", "true");

        browser.find("#adql").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.chord(Keys.CONTROL, "v"));
        assertThat(browser.value("#adql")).isEqualTo(service.tapUrl());
        assertThat(browser.text("#citation")).contains("Cantat-Gaudin et al. 2023", "A&A 669, A55");
    }

    @Test
    void aResultKeepsEveryDigitAndSaysIfItIsCutOrSimulated() {
        run("SELECT 5188116293643193089 AS source_id, gaiasel_m10(0, 0) AS m10, NULLIF(x, x) AS y FROM test.many");
        assertThat(browser.await("#query-status", "rows")).startsWith("The first 200 rows");
        assertThat(browser.texts("#result td")).hasSize(600).startsWith("5188116293643193089", "20.9985", "");
        assertThat(browser.text("#query-warning")).isEqualTo("SIMULATED, and not the real sky: invented.");
    }

    @Test
    void aFaultIsShownAtItsPlaceEvenAfterWideCharacters() {
        run("SELECT x,\n'𝛑<b>', nothing FROM test.three");
        assertThat(browser.await("#query-fault", "line 2")).contains("unknown column nothing");
        assertThat(browser.texts("#query-fault pre")).containsExactly("'𝛑<b>', nothing FROM test.three");
        assertThat(browser.text("#query-fault mark")).isEqualTo("nothing");

        browser.press("x", Keys.chord(Keys.CONTROL, Keys.ENTER)); // over the word, which is selected
        browser.await("#query-status", "3 rows");
        assertThat(browser.text("#query-fault")).isEmpty();
    }

    @Test
    void aFaultAfterTheFirstRowsNeverPassesForAResult(@TempDir Path folder) {
        browser.saveDownloadsIn(folder);
        run("SELECT 1 / x AS inverse, x, x AS y, x AS z FROM test.many");
        browser.await("#query-status", "200 rows");
        browser.find("button[value=csv]").click();
        browser.await("#query-fault", "broke off its answer");
        assertThat(folder).isEmptyDirectory();
        assertThat(browser.errors()).allMatch(error -> error.contains("net::ERR_"));
    }

    @Test
    void stopCancelsTheStatement() {
        run(Archive.ENDLESS);
        archive.awaitRunningQueries(1);
        browser.find("#stop").click();
        archive.awaitRunningQueries(0);
        assertThat(browser.text("#query-status")).isEqualTo("Stopped.");
    }

    @Test
    void anExampleTakesAFileOfTheVisitors(@TempDir Path folder) throws IOException {
        Path stars = Files.writeString(folder.resolve("stars.csv"), "ra,dec,phot_g_mean_mag\n45,1,21\n");
        browser.open(home());
        browser.choose("#examples", "Add completeness to your own table");
        assertThat(browser.find("#upload").isDisplayed()).isTrue();
        browser.find("#upload").sendKeys(stars.toString());
        browser.find("#run").click();
        browser.await("#query-status", "1 row");
        assertThat(browser.text("#result td:last-child")).startsWith("0.7235"); // as in gaiaunlimited's documentation
    }

    @Test
    void markupStaysTextInCellsHeadingsDescriptionsAndFaults() {
        run(NOTES);
        browser.await("#query-status", "2 rows");
        assertThat(browser.texts("#result td")).containsExactly(MARKUP, FORMULA);
        assertThat(browser.texts("#result th")).containsExactly(MARKUP + MARKUP);
        assertThat(browser.find("#result th").getDomAttribute("title")).isEqualTo(MARKUP);
        for (String part : List.of("summary .hint", "dt code", "dd")) {
            assertThat(browser.texts("#tables " + part)).contains(MARKUP);
        }

        run("SELECT gaiasel_m10(0, 0, '%s') FROM test.three".formatted(MARKUP.replace("'", "''")));
        browser.await("#query-fault", MARKUP);
    }

    @Test
    void markupAndFormulasStayTextInDownloads(@TempDir Path folder) throws IOException {
        browser.saveDownloadsIn(folder);
        run(NOTES);
        browser.await("#query-status", "2 rows");

        String quoted = '"' + MARKUP.replace("\"", "\"\"") + '"';
        assertThat(download("csv", folder.resolve("result.csv")))
                .content(UTF_8)
                .isEqualToNormalizingNewlines(quoted + "\n" + quoted + "\n'" + FORMULA + "\n");
        for (var format : Map.of("votable", "result.vot", "fits", "result.fits", "ecsv", "result.ecsv")
                .entrySet()) {
            Path file = download(format.getKey(), folder.resolve(format.getValue()));
            assertThat(cellsOf(file)).as(format.getKey()).containsExactly(MARKUP, FORMULA);
        }
    }

    private void run(String adql) {
        browser.open(home());
        browser.fill("#adql", adql);
        browser.press(Keys.chord(Keys.CONTROL, Keys.ENTER));
    }

    private Path download(String format, Path file) {
        browser.find("button[value=" + format + "]").click();
        Archive.await(file.toString(), () -> file.toFile().length() > 0);
        return file;
    }

    /** Sends the file back as an upload. */
    private List<String> cellsOf(Path file) throws IOException {
        String[] query = Visitor.query("SELECT * FROM TAP_UPLOAD.m", "FORMAT=votable/td");
        return Visitor.to(service)
                .upload("/sync", Files.readAllBytes(file), query)
                .texts("TD");
    }
}
