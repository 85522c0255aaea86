package org.gaiasel.db.internal.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.flywaydb.core.Flyway;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;

/** Schema version 9 kept a map's errors only in {@code m10_cells}. */
class UpgradeTest {
    private static final String FOUND = """
            SELECT coalesce(gaiasel.completeness_error(ra, de, g, ?), 'NaN') FROM stars ORDER BY n""";

    @Test
    void mapsThatWereLoadedOrReplacedBeforehandGainTheirErrors() {
        M10Map live = TestMaps.ragged();
        M10Map replaced = M10Map.builder(Model.CG23)
                .add(new M10Map.Cell(0, 4, 21, 20, 0.05))
                .build();
        Database database = Database.at(TestPostgres.newDatabase());
        Flyway.configure()
                .dataSource(database.dataSource())
                .locations(Migrations.LOCATION)
                .schemas("gaiasel_internal", "gaiasel")
                .placeholderReplacement(false)
                .target("9")
                .load()
                .migrate();
        database.jdbi().useTransaction(handle -> {
            handle.execute("INSERT INTO gaiasel.maps VALUES ('live', true, true, '', '', 1, 12, 1, 1, 'cg23', now())");
            handle.execute("INSERT INTO gaiasel_internal.map_versions VALUES ('live', ?)", storeArrays(handle, live));
            Cells.write(handle, "live", live);
            handle.execute(
                    "UPDATE gaiasel_internal.versions SET retired_at = now() WHERE version = ?",
                    storeArrays(handle, replaced));
        });

        new Schema(database).install();
        new MapStore(database.jdbi()).store(TestMaps.named("again", replaced), false, false);

        Stars stars = new Stars(live);
        database.jdbi().useHandle(handle -> {
            stars.createTable(handle);
            for (String name : List.of("live", "again")) {
                SelectionFunction java = SelectionFunction.of(name.equals("live") ? live : replaced);
                double[] expected = stars.all.stream()
                        .mapToDouble(s -> java.completenessError(s.ra(), s.dec(), s.g()))
                        .toArray();
                assertThat(handle.select(FOUND, name).mapTo(double.class).stream()
                                .mapToDouble(x -> x)
                                .toArray())
                        .containsExactly(expected, within(1e-9));
            }
        });
    }

    private static String storeArrays(Handle handle, M10Map map) {
        Version version = Version.of(map, Version.contentSha256(map));
        handle.execute("INSERT INTO gaiasel_internal.versions VALUES (?, 'cg23', ?)", version.id(), version.maxOrder());
        VersionArrays.create(handle, version, map);
        handle.execute("DELETE FROM " + version.table() + " WHERE name = 'errors'");
        return version.id();
    }
}
