package org.gaiasel.e2e.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** STILTS has the same TAP client as TOPCAT. */
@ExtendWith(ConeService.Shared.class)
class StiltsTest {
    @Test
    void taplintFindsNothingWrong(ConeService service) {
        // The stages left out are for services of ObsCore and ObsLocTAP.
        String report =
                stilts(service, "taplint", "report=EWF", "stages=-OBS -LOC").output();
        assertThat(report).contains("Totals: Errors: 0; Warnings: 0; Failures: 0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQueryGivesTheMeanCompleteness(boolean isSync, ConeService service) {
        assertThat(query(service, ConeService.MEAN, "sync=" + isSync).output().strip())
                .matches(ConeService.EXPECTED_MEAN);
    }

    @ParameterizedTest
    @CsvSource({"true, TABLEDATA", "true, BINARY", "false, BINARY2"})
    void anUploadIsCrossmatched(boolean isSync, String serialization, ConeService service, @TempDir Path folder)
            throws IOException {
        Path stars =
                Files.writeString(folder.resolve("stars.csv"), "Name,RA,Dec\nfound,44.996155,0.005615\nlost,200,10\n");
        String adql = "SELECT s.name, g.source_id FROM TAP_UPLOAD.stars s"
                + " JOIN gaiadr3.gaia_source g ON DISTANCE(s.ra, s.dec, g.ra, g.dec) < 1./3600";
        Run run = query(
                service,
                adql,
                "sync=" + isSync,
                "nupload=1",
                "upload1=" + stars,
                "upname1=stars",
                "upvotformat=" + serialization);
        assertThat(run.output().strip()).isEqualTo("found,4295806720");
    }

    @Test
    void theTablesAreListed(ConeService service) {
        assertThat(query(service, "SELECT table_name FROM tap_schema.tables", "sync=true")
                        .output()
                        .lines())
                .contains(
                        "gaiadr3.gaia_source",
                        "gaiasel.maps",
                        "gaiasel.models",
                        "gaiasel.m10_cells",
                        "gaiasel.m10_hpx7");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMistakeIsExplained(boolean isSync, ConeService service) {
        Run run = query(service, "SELECT paralax FROM gaiadr3.gaia_source", "sync=" + isSync);
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("line 1, column 8", "parallax");
    }

    private static Run query(ConeService service, String adql, String... more) {
        return stilts(
                service,
                Stream.concat(Stream.of("tapquery", "adql=" + adql, "ofmt=csv-noheader"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Run stilts(ConeService service, String... arguments) {
        return Run.of(Stream.of(
                        Stream.of(Outside.program("stilts")),
                        Stream.of(arguments),
                        Stream.of("tapurl=" + service.url()))
                .flatMap(words -> words)
                .toList());
    }
}
