package org.gaiasel.loader.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.table.Column;
import org.gaiasel.loader.catalog.Catalogues.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadedRolesTest extends Scene {
    private static final String DR2 = "designation,source_id\nGaia DR2 4295806720,4295806720\n";
    private static final String DR3 = "designation,source_id\nGaia DR3 4295806720,4295806720\n";

    private static List<String> names(String table) {
        return published(table).plainColumns().stream().map(Column::name).toList();
    }

    @Test
    void rowsOfAnotherReleaseGoToTheirOwnSchemaAndAreRemembered() {
        Loaded loaded = catalogues.ensureLoaded(List.of(file("old.csv", DR2)), Progress.warningsTo(warnings::add));

        assertThat(loaded.message()).isEqualTo("Loaded 1 row into gaiadr2.gaia_source.");
        assertThat(warnings).anyMatch(warning -> warning.contains("Gaia DR2") && warning.contains("Gaia DR3"));

        load("gaiadr3.insisted", file("old.csv", DR2));
        assertThat(published("gaiadr3.insisted").release()).contains(Release.DR2);
    }

    @Test
    void releasesAreNotMixedInATable() {
        load("pure", file("new.csv", DR3));

        assertThatThrownBy(() -> load("pure", Mode.APPEND, file("old.csv", DR2)))
                .hasMessageContainingAll("Gaia DR2", "DR3", "--release dr3");
        assertThat(rows("pure")).hasSize(1);
    }

    @Test
    void otherNumbersKeepTheirNamesAndTheDoubtIsRemembered() {
        load("other.gaia_source", file("s.csv", "Source,ra,dec,gmag,rmag\n1,10,20,18,17\n"));

        assertThat(names("other.gaia_source")).containsExactly("Source", "ra", "dec", "gmag", "rmag");
        assertThat(published("other.gaia_source").findings().doubts()).containsOnlyKeys("Source", "gmag");
        assertThat(warnings).anyMatch(warning -> warning.contains("--column g=gmag"));
    }

    @Test
    void sentinelsBecomeNullAndAreCounted() {
        load(
                "marked.gaia_source",
                file("s.csv", "ra,dec,GAIAmag\n1,2,99.999\n1,2,-999\n1,2,0\n1,2,-1.5\n-999,-999,20\n"));

        assertThat(select("SELECT concat_ws(' ', ra, phot_g_mean_mag) FROM marked.gaia_source"))
                .containsExactly("1", "1", "1", "1 -1.5", "20");
        assertThat(warnings).anyMatch(warning -> warning.contains("3 rows have a G such as 99.999"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            radians  | ra,dec/rad,rad/0.789063767,-0.005854274
            hours    | RA (hours),dec/3.01400157,-0.3354252
            hinted   | ra_rad,dec_rad/0.789063767,-0.005854274
            galactic | l,b/177.5514118,-48.982547
            """)
    void positionsAreStoredInIcrsDegrees(String schema, String lines) {
        load(schema + ".gaia_source", file("s.csv", lines.replace('/', '\n')));

        assertThat(select("SELECT round(ra::numeric, 5) || ' ' || round(dec::numeric, 5) FROM " + schema
                        + ".gaia_source"))
                .containsExactly("45.21002 -0.33543");
        assertThat(published(schema + ".gaia_source").skyIndex()).contains(new SkyIndex("ra", "dec"));
    }
}
