package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.jdbi.v3.core.Jdbi;

/** A command that stores an {@link Edition} of something, and how to tell which one is there. */
enum Load {
    REMOTE_COUNT,
    NEW_TABLE,
    REPLACED_MAP,
    REPLACED_TABLE;

    static final String NEW_NAME = "simulated.fresh";

    /** Each cell of order 2 has 16 of the archive's stars. Edition A selects 5 of them, and B selects 6. */
    private static final int STARS_IN_A_CELL = 16;

    List<Object> command(Edition edition, Path files, String archiveUrl) throws IOException {
        return switch (this) {
            case NEW_TABLE -> List.of("catalog", "load", edition.stars(files), "--table", NEW_NAME);
            case REPLACED_TABLE -> List.of("catalog", "load", edition.stars(files), "--replace");
            case REPLACED_MAP -> List.of("map", "load", edition.map(files), "--name", "sky", "--replace");
            case REMOTE_COUNT ->
                List.of(
                        "sample",
                        "define",
                        "some",
                        "--archive=" + archiveUrl,
                        "--table=" + FarStars.TABLE,
                        "--where=MOD(n, " + STARS_IN_A_CELL + ") <= " + edition.order,
                        "--order=2",
                        "--replace");
        };
    }

    /** Fails unless what is stored is wholly one edition. Returns nothing if there is no trace of any. */
    Optional<Edition> find(Jdbi database, Tap tap) {
        return switch (this) {
            case NEW_TABLE -> wholeTable(NEW_NAME, database, tap);
            case REPLACED_TABLE -> wholeTable("gaiadr3.gaia_source", database, tap);
            case REPLACED_MAP -> Optional.of(wholeMap(tap));
            case REMOTE_COUNT -> Optional.of(wholeSample(database, tap));
        };
    }

    /** The map's record, its cells, its order-7 table and its functions must tell one story. */
    private static Edition wholeMap(Tap tap) {
        String found = one(tap, """
                SELECT n_cells, c.n, c.lo, c.hi, h.lo, h.hi, gaiasel_m10(45, 45), gaiasel_m10(300, -80, 'sky')
                FROM gaiasel.maps,
                    (SELECT COUNT(*) AS n, MIN(m10) AS lo, MAX(m10) AS hi FROM gaiasel.m10_cells) AS c,
                    (SELECT MIN(COALESCE(m10, 0)) AS lo, MAX(m10) AS hi FROM gaiasel.m10_hpx7) AS h""");
        Edition edition = found.endsWith("," + Edition.A.m10) ? Edition.A : Edition.B;
        assertThat(found).isEqualTo(edition.cells() + "," + edition.cells() + ("," + edition.m10).repeat(6));
        return edition;
    }

    /** Its rows and the record of it must agree. */
    private static Optional<Edition> wholeTable(String table, Jdbi database, Tap tap) {
        Optional<Integer> recorded = database.withHandle(handle -> {
            Optional<Integer> rows = handle.select(
                            "SELECT n_rows FROM gaiasel_internal.catalogues WHERE schema_name || '.' || table_name = ?",
                            table)
                    .mapTo(int.class)
                    .findOne();
            assertThat(handle.select("SELECT to_regclass(?) IS NOT NULL", table)
                            .mapTo(boolean.class)
                            .one())
                    .isEqualTo(rows.isPresent());
            return rows;
        });
        if (recorded.isEmpty()) {
            assertThat(one(tap, "SELECT COUNT(*) FROM TAP_SCHEMA.tables WHERE table_name = '" + table + "'"))
                    .isEqualTo("0");
            return Optional.empty();
        }
        Edition edition = recorded.get() == Edition.A.rows ? Edition.A : Edition.B;
        assertThat(one(tap, "SELECT COUNT(*), MIN(phot_g_mean_mag), MAX(phot_g_mean_mag) FROM " + table))
                .isEqualTo(recorded.get() + "," + edition.m10 + "," + edition.m10);
        return Optional.of(edition);
    }

    /** A slice that was lost, counted twice or taken from the other edition would show in some cell. */
    private static Edition wholeSample(Jdbi database, Tap tap) {
        BinCounts counts = new Samples(database).read("some").counted().counts();
        Edition edition = counts.k(0) == Edition.A.order + 1 ? Edition.A : Edition.B;
        int selected = edition.order + 1;
        assertThat(IntStream.range(0, counts.size()).mapToObj(i -> counts.k(i) + " of " + counts.n(i)))
                .hasSize(FarStars.ROWS / STARS_IN_A_CELL)
                .containsOnly(selected + " of " + STARS_IN_A_CELL);
        String mean = one(tap, "SELECT gaiasel_sample_fraction('some', 300, -80, 15.1) FROM gaiasel.maps");
        assertThat(Float.parseFloat(mean)).isEqualTo((selected + 1f) / (STARS_IN_A_CELL + 2));
        return edition;
    }

    /** A connection that died with PostgreSQL may cost one answer. */
    private static String one(Tap tap, String adql) {
        HttpResponse<String> answer = tap.sync(adql);
        return Tap.rows(answer.statusCode() == 503 ? tap.sync(adql) : answer).get(0);
    }
}
