package org.gaiasel.loader.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import org.gaiasel.loader.catalog.Loaded.Outcome;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.junit.jupiter.api.Test;

class CataloguesTest extends Scene {
    private static final String ONE = "source_id,ra,dec\n2795521885717135488,10,20\n";
    private static final String TWO = "source_id,ra,dec\n344879654756155520,30,40\n";
    private static final String BAD = "source_id,ra,dec\n3,10,20\n4,20,91.2\n";

    @Test
    void indexesAnalysesAndPublishes() {
        Loaded loaded = load("made.stars", file("one.csv", ONE), file("two.csv", TWO));

        assertThat(loaded.message()).isEqualTo("Loaded 2 rows into made.stars.");
        assertThat(rows("made.stars")).containsExactly("(2795521885717135488,10,20)", "(344879654756155520,30,40)");
        assertThat(select("SELECT indexdef FROM pg_indexes WHERE schemaname = 'made'"))
                .satisfiesExactlyInAnyOrder(
                        id -> assertThat(id).endsWith("(source_id)"),
                        sky -> assertThat(sky).contains("sky_strip(ra"));
        assertThat(select("SELECT attname FROM pg_stats WHERE schemaname = 'made' AND tablename = 'stars'"))
                .hasSize(3);
        assertThat(published("made.stars").indexed()).containsExactlyInAnyOrder("source_id", "ra", "dec");
        assertThat(published("made.stars").description()).isEqualTo("Loaded from one.csv, two.csv.");
    }

    @Test
    void theSameFilesAgainDoNothingAndOthersAreRefusedWithAdvice() {
        Progress silent = Progress.warningsTo(warnings::add);
        Path one = file("one.csv", ONE);
        catalogues.ensureLoaded(List.of(one), silent);

        assertThat(catalogues.ensureLoaded(List.of(one), silent).outcome()).isEqualTo(Outcome.UNCHANGED);
        assertThat(catalogues
                        .ensureLoaded(List.of(file("copy.csv", ONE)), silent)
                        .outcome())
                .isEqualTo(Outcome.UNCHANGED);
        assertThatThrownBy(() -> catalogues.ensureLoaded(List.of(file("one.csv", TWO)), silent))
                .hasMessageContainingAll(
                        "gaiadr3.gaia_source already holds one.csv", "--append", "--replace", "--table");
        assertThat(rows("gaiadr3.gaia_source")).containsExactly("(2795521885717135488,10,20)");
    }

    @Test
    void appendsEachFileOnce() {
        Path one = file("one.csv", ONE);
        load("grown", Mode.APPEND, one);

        Loaded loaded = load("grown", Mode.APPEND, one, file("two.csv", "DEC;Source;RA\n40;344879654756155520;30\n"));

        assertThat(loaded.message()).isEqualTo("Added 1 row to public.grown, which now has 2 rows.");
        assertThat(rows("grown")).containsExactly("(2795521885717135488,10,20)", "(344879654756155520,30,40)");
        assertThat(warnings).singleElement().asString().contains("one.csv: skipped");
    }

    @Test
    void anotherTableOfAFileIsOtherContent() {
        Path both = file("both.csv", "#Table\ta:\n" + ONE + "#Table\tb:\n" + TWO);
        for (String table : List.of("1", "2", "2")) {
            catalogues.load(List.of(both), SqlNames.table("chosen"), Mode.APPEND, ReadOptions.DEFAULT.selecting(table));
        }

        assertThat(rows("chosen")).containsExactly("(2795521885717135488,10,20)", "(344879654756155520,30,40)");
    }

    @Test
    void warnsOfFilesThatOverlap() {
        load("overlap", Mode.APPEND, file("one.csv", ONE));
        load(
                "overlap",
                Mode.APPEND,
                file("two.csv", "source_id,ra,dec\n344879654756155520,30,40\n2795521885717135488,10,20\n"));

        assertThat(warnings).singleElement().asString().contains("holds source_id 2795521885717135488 more than once");
    }

    @Test
    void aReplacementKeepsTheGrants() {
        load("renewed", file("one.csv", ONE));
        sql("GRANT SELECT ON renewed TO PUBLIC");

        load("renewed", Mode.REPLACE, file("other.csv", "name\nVega\n"));

        assertThat(rows("renewed")).containsExactly("(Vega)");
        assertThat(published("renewed").skyIndex()).isEmpty();
        assertThat(select("SELECT has_table_privilege('public', 'renewed', 'SELECT')"))
                .containsExactly("t");
        assertThat(load("renewed", Mode.REPLACE, file("one.csv", ONE)).outcome())
                .isEqualTo(Outcome.REPLACED);
    }

    @Test
    void theOldTableCanBeReadWhileItsReplacementIsBuilt() {
        load("served", file("one.csv", ONE));
        Progress reader = Progress.warningsTo(lacksPositions -> warnings.addAll(JDBI.inTransaction(handle -> {
            handle.execute("SET LOCAL lock_timeout = '5s'");
            return handle.select("SELECT source_id FROM served")
                    .mapTo(String.class)
                    .list();
        })));

        catalogues.load(SqlNames.table("served"), "New.", new SimulatedSky().rows(5, 1, List.of("source_id")), reader);

        assertThat(warnings).containsExactly("2795521885717135488");
        assertThat(rows("served")).hasSize(5);
    }

    @Test
    void aFailedLoadLeavesEverythingAsItWas() {
        load("steady", file("one.csv", ONE));
        List<Catalogue> before = catalogues.list();
        Path[] files = {file("two.csv", TWO), file("bad.csv", BAD)};

        for (Mode mode : List.of(Mode.APPEND, Mode.REPLACE)) {
            assertThatThrownBy(() -> load("steady", mode, files))
                    .hasMessageEndingWith(
                            "bad.csv line 3, column dec: 91.2 is beyond 90 degrees; are ra and dec swapped?");
        }
        assertThatThrownBy(() -> load("unborn.stars", files)).hasMessageContaining("line 3");

        assertThat(catalogues.list()).isEqualTo(before);
        assertThat(rows("steady")).containsExactly("(2795521885717135488,10,20)");
        assertThat(select("SELECT tablename FROM pg_tables WHERE tablename LIKE 'steady%' OR schemaname = 'unborn'"))
                .containsExactly("steady");
    }

    @Test
    void neverTouchesATableThatItDidNotCreate() {
        Path one = file("one.csv", ONE);
        load("usurped", one);
        sql("DROP TABLE usurped");
        for (String table : List.of("theirs", "usurped")) {
            sql("CREATE TABLE public." + table + " AS SELECT 7 AS source_id, 8 AS ra, 9 AS dec");
            for (Mode mode : Mode.values()) {
                assertThatThrownBy(() -> load(table, mode, one)).hasMessageContaining("was not created by gaiasel");
            }
        }

        assertThatThrownBy(() -> catalogues.drop(SqlNames.table("theirs"))).hasMessageContaining("nothing is dropped");
        assertThat(catalogues.drop(SqlNames.table("usurped"))).isFalse();
        assertThat(published("usurped")).isNull();
        assertThat(rows("theirs")).isEqualTo(rows("usurped")).containsExactly("(7,8,9)");
    }

    @Test
    void dropsItsOwnTableUnlessAViewNeedsIt() {
        load("doomed", file("one.csv", ONE));
        sql("ALTER TABLE doomed ADD CHECK (ra > 0)");
        sql("CREATE VIEW bright AS TABLE doomed");
        assertThatThrownBy(() -> catalogues.drop(SqlNames.table("doomed")))
                .hasMessage("public.doomed is used by bright; drop that first");
        sql("DROP VIEW bright");

        assertThat(catalogues.drop(SqlNames.table("Public.Doomed"))).isTrue();

        assertThat(select("SELECT tablename FROM pg_tables")).doesNotContain("doomed");
        assertThat(published("doomed")).isNull();
    }

    @Test
    void twoLoadsOfOneFileAtOnceLoadItOnce() {
        Path one = file("one.csv", ONE);
        List<CompletableFuture<Loaded>> loads = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> load("raced.stars", one), task -> new Thread(task).start()))
                .limit(2)
                .toList();

        assertThat(loads)
                .extracting(load -> load.join().outcome())
                .containsExactlyInAnyOrder(Outcome.CREATED, Outcome.UNCHANGED);
    }

    @Test
    void refusesNamesThatAreReservedOrNeedQuotes() {
        for (String name :
                List.of("gaiasel.maps", "TAP_SCHEMA.tables", "pg_catalog.t", "a.b.c", "a;b", "x".repeat(64))) {
            assertThatThrownBy(() -> SqlNames.table(name)).hasMessageMatching(".*(is reserved|is not a table name).*");
        }
    }
}
