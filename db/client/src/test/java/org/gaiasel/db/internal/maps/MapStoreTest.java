package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.gaiasel.common.release.Release;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.MapStore.Outcome;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

class MapStoreTest {
    private static final M10Map MIXED = M10Map.builder(Model.CG23)
            .add(new M10Map.Cell(8, 0, 20, 25, 0.03))
            .add(9, 4, 21)
            .add(6, 1, 19.5)
            .build();

    private final Jdbi jdbi = SqlTierTest.installed().jdbi();
    private final MapStore store = new MapStore(jdbi);

    @Test
    void aMapComesBackWholeAndFillsTheTablesForJoins() {
        store.store(new NewMap("mixed", MIXED, "mixed.csv", "abc", false), false, false);

        assertThat(store.read("mixed").cells()).isEqualTo(MIXED.cells());
        MapEntry entry = store.info("mixed");
        assertThat(entry)
                .isEqualTo(new MapEntry(
                        "mixed",
                        true,
                        false,
                        "mixed.csv",
                        "abc",
                        6,
                        9,
                        3,
                        69 / 3_145_728.0,
                        "cg23",
                        entry.loadedAt(),
                        Release.DR3));
        assertThat(Duration.between(entry.loadedAt(), Instant.now()).abs()).isLessThan(Duration.ofMinutes(10));
        assertThat(
                        rows(
                                "SELECT (source_id_min, source_id_max, n_tracers, m10_error)::text FROM gaiasel.m10_cells WHERE hpx_order <> 9 ORDER BY 1"))
                .containsExactly("(0,8796093022207,25,0.03)", "(140737488355328,281474976710655,,)");
        assertThat(rows("SELECT hpx || ' ' || m10 FROM gaiasel.m10_hpx7 WHERE m10 IS NOT NULL ORDER BY hpx"))
                .containsExactly("0 20.2", "4 19.5", "5 19.5", "6 19.5", "7 19.5");
        assertThat(rows("SELECT count(*) FROM gaiasel.m10_hpx7")).containsExactly("196608");
    }

    @Test
    void aMapThatIsReplacedWhileItIsReadKeepsItsOwnRecord() {
        store.store(new NewMap("sky", MIXED, "mixed.csv", "abc", false), false, false);
        MapStore other = new MapStore(Jdbi.create(() -> jdbi.open().getConnection()));

        StoredMap read = store.readWithEntry(maps -> {
            other.store(TestMaps.named("sky", TestMaps.flat(0, 20)), true, false);
            return MapStore.require(maps, "sky");
        });

        assertThat(read.entry().isSimulated()).isFalse();
        assertThat(read.map().cells()).isEqualTo(MIXED.cells());
        assertThat(store.info("sky").isSimulated()).isTrue();
    }

    @Test
    void otherContentNeedsReplaceAndAFailedLoadChangesNothing() {
        assertThat(store.store(TestMaps.named("sky", TestMaps.flat(0, 20)), false, false))
                .isEqualTo(Outcome.LOADED);
        assertThat(store.store(TestMaps.named("sky", TestMaps.flat(0, 20)), false, false))
                .isEqualTo(Outcome.UNCHANGED);
        NewMap other = TestMaps.named("sky", TestMaps.flat(0, 21));
        assertThatThrownBy(() -> store.store(other, false, false)).hasMessageContaining("--replace");

        run("ALTER TABLE gaiasel.m10_hpx7 ADD CONSTRAINT late_failure CHECK (m10 < 21)");
        assertThatThrownBy(() -> store.store(other, true, false)).hasMessageContaining("late_failure");
        assertThat(rows("SELECT gaiasel.m10(1, 2) UNION SELECT m10 FROM gaiasel.m10_cells"))
                .containsExactly("20");

        run("ALTER TABLE gaiasel.m10_hpx7 DROP CONSTRAINT late_failure");
        assertThat(store.store(other, true, false)).isEqualTo(Outcome.REPLACED);
        assertThat(rows("SELECT gaiasel.m10(1, 2) UNION SELECT m10 FROM gaiasel.m10_hpx7"))
                .containsExactly("21");
    }

    @Test
    void theFirstMapIsTheDefaultUntilAnotherIsChosenWhateverItsName() {
        String odd = "it's ${version} $$ \\ ?:x %s \"é\"; --";
        assertThatThrownBy(() -> rows("SELECT gaiasel.completeness(1, 2, 20)"))
                .hasMessageContaining("gaiasel map load hpx7");
        store.store(TestMaps.named("first", TestMaps.flat(0, 20)), false, false);
        store.store(TestMaps.named(odd, TestMaps.flat(0, 21)), false, false);
        assertThat(store.list())
                .extracting(MapEntry::name, MapEntry::isDefault)
                .containsExactly(tuple("first", true), tuple(odd, false));
        assertThat(rows("SELECT gaiasel.m10(1, 2, name) FROM gaiasel.maps ORDER BY name"))
                .containsExactly("20", "21");
        assertThatThrownBy(() -> store.drop("first")).hasMessageContaining("gaiasel map use");
        assertThatThrownBy(() -> store.use("frist"))
                .hasMessage("there is no map named frist; the maps are: first, " + odd);

        store.use(odd);
        store.drop("first");
        assertThat(rows("SELECT gaiasel.m10(1, 2) UNION SELECT m10 FROM gaiasel.m10_cells"))
                .containsExactly("21");
        store.drop(odd);
        assertThatThrownBy(() -> rows("SELECT gaiasel.m10(1, 2)")).hasMessageContaining("no M10 map is loaded");
        assertThat(rows("SELECT count(*) || ' ' || count(m10) FROM gaiasel.m10_hpx7"))
                .containsExactly("196608 0");
    }

    @Test
    void aReplacedMapsArraysAndFunctionsGoADayLater() {
        String objects = """
                SELECT (SELECT count(*) FROM pg_proc WHERE pronamespace = 'gaiasel_internal'::regnamespace)
                    + (SELECT count(*) FROM pg_class WHERE relnamespace = 'gaiasel_internal'::regnamespace)""";
        store.store(TestMaps.named("sky", TestMaps.flat(0, 20)), false, false);
        List<String> withOne = rows(objects);
        store.store(TestMaps.named("sky", TestMaps.flat(0, 21)), true, false);
        assertThat(rows(objects)).isNotEqualTo(withOne);

        run("UPDATE gaiasel_internal.versions SET retired_at = retired_at - interval '25 hours'");
        store.store(TestMaps.named("twin", TestMaps.flat(0, 21)), false, false);
        assertThat(rows(objects)).isEqualTo(withOne);
    }

    @Test
    void aModelsNameCannotBeGivenToOtherNumbers() {
        Model impostor = new Model("cg23", 1, 0, 1, 0, 0.1, 0, 0, 0.3, 0, 20, 0, 19, 21, 10);
        assertThatThrownBy(() -> store.store(TestMaps.named("sky", TestMaps.rough(impostor, 0)), false, false))
                .hasMessageContaining("another model named cg23");
    }

    @Test
    void everyPublicFunctionIsParallelSafeAndExplainsItself() {
        assertThat(rows("""
                SELECT DISTINCT (proparallel, provolatile <> 'v', obj_description(oid) IS NOT NULL)::text
                FROM pg_proc WHERE pronamespace = 'gaiasel'::regnamespace""")).containsExactly("(s,t,t)");
    }

    private List<String> rows(String sql) {
        return jdbi.withHandle(handle -> handle.select(sql).mapTo(String.class).list());
    }

    private void run(String sql) {
        jdbi.useHandle(handle -> Statements.run(handle, sql));
    }
}
