package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.cli.InProcess;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The commands that are meant for another archive, with our own service in its place. */
@ExtendWith(ConeService.Shared.class)
class RemoteCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aConeIsFetchedIntoATable(ConeService service) {
        Gaiasel gaiasel = Gaiasel.on(TestPostgres.newDatabase(), folder);
        gaiasel.run("install").output();
        Run fetch = gaiasel.run("catalog", "fetch", "--tap", service.url(), "--cone", 45.1, -0.1, 0.25);
        // The count is astropy's.
        assertThat(fetch.err()).contains("Loaded 572 rows");
        assertThat(fetch.status()).isZero();
    }

    @Test
    void aFileThatCannotBeWrittenIsRefusedBeforeTheServiceIsAsked(ConeService service) {
        Path file = folder.resolve("missing/cone.csv");
        Run fetch = Gaiasel.in(folder)
                .run("catalog", "fetch", "--tap", service.url(), "--cone", 45, 0, 1, "--output", file);
        assertThat(fetch.err()).contains("there is no folder").doesNotContain("Waiting for");
        assertThat(fetch.status()).isOne();
    }

    @Test
    void aServiceAndAFileGiveTheSameMap(ConeService service) {
        Gaiasel gaiasel = Gaiasel.in(folder);
        Path fromFile = folder.resolve("file.csv");
        Path fromTap = folder.resolve("tap.csv");
        InProcess.run("map", "build", Outside.shared("data/dr3_cone.parquet"), "--output", fromFile)
                .output();
        Run build = gaiasel.run("map", "build", "--tap", service.url(), "--cone", 45, 0, 0.6, "--output", fromTap);
        assertThat(build.err()).contains("Found 263 tracers in 263 rows").doesNotContain("warning");
        assertThat(fromTap).hasSameTextualContentAs(fromFile).content().contains("7,0,21.03262", "7,147455,20.8884");
    }

    @Test
    void thePrintedQueryGivesTheMeanCompletenessOfRealRows(ConeService service) {
        Path table = folder.resolve("m10.vot");
        String query = Gaiasel.in(service.dataDir())
                .run("map", "export", "m10_order6", table, "--for-upload")
                .output();
        List<String> rows = UploadProof.run(service.url(), query + "WHERE s.phot_g_mean_mag IS NOT NULL", table);
        assertThat(rows).hasSize(2387);
        assertThat(rows.stream()
                        .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                        .average()
                        .orElseThrow())
                .as("the mean by numpy, with cells from the ids")
                .isCloseTo(0.92367184, within(1e-7));
    }

    @Test
    void theQueryForAnUploadedMapTakesAnyMagnitude(ConeService service) throws IOException {
        UploadProof.check(service.url(), query -> query.replace("gaiadr3.gaia_source", "TAP_UPLOAD.sources"), folder);
    }
}
