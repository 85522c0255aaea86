package org.gaiasel.e2e.tap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.Family;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.loader.catalog.host.Publisher;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.testing.Dachs;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.Bins;

/** Follows the steps that {@code install --print-declarations dachs} prints, on a copy of DaCHS's Python package. */
final class DeclarationsProof {
    /** DaCHS must still turn the LOG within a call into PostgreSQL's ln. */
    private static final String QUERY = """
            SELECT TOP 1 gavo_mten(ra, dec), gavo_completeness(ra, dec, 21), gavo_is_calibrated(ra, dec),
                gavo_completeness(ra, dec, LOG(EXP(20.5)), 'sky'), ra, dec,
                gavo_completeness_error(ra, dec, 21), gavo_mean_completeness(ra, dec, 20, 21),
                gavo_region_completeness(ra, dec, 0.01, 21), gavo_sample_completeness('all', ra, dec, 21)
            FROM gaiadr3.gaia_source WHERE gavo_completeness_by_id(source_id, 21) > 0""";

    private DeclarationsProof() {}

    /** Returns the variables that make DaCHS use the copy. */
    static Map<String, String> declare(Path folder) throws IOException {
        Path packages = Files.createDirectories(folder.resolve("python"));
        Path original = Outside.file(Path.of("/usr/lib/python3/dist-packages/gavo"));
        Run.of("cp", "-RLp", original.toString(), packages.toString()).output();
        Files.writeString(
                packages.resolve("gavo/adql/ufunctions.py"),
                Gaiasel.in(folder)
                        .run("install", "--print-declarations", "dachs")
                        .output(),
                StandardOpenOption.APPEND);
        return Map.of("PYTHONPATH", packages.toString());
    }

    static void check(Dachs dachs, Path home) throws IOException, URISyntaxException {
        M10Map.Builder cells = M10Map.builder(Model.CG23);
        for (int cell = 0; cell < 48; cell++) {
            cells.add(new M10Map.Cell(1, cell, 20 + cell / 50.0, 30, 0.05));
        }
        M10Map map = cells.build();
        Database database = Database.at(dachs.databaseUri());
        new Schema(database).install();
        new Tiers(database.jdbi()).choose(Tiers.Choice.BEST, Tiers.Plans.AS_BEFORE, List.of("untrusted", "gavo"));
        new MapStore(database.jdbi()).store(new NewMap("sky", map, "simulated for a test", null, true), false, false);

        new Publisher(database.jdbi()).publish("gaiadr3.gaia_source");
        new Samples(database.jdbi())
                .define(
                        new SampleDefinition("all", "gaiadr3.gaia_source", "1 = 1", 0, Bins.parse("0:30:30"), null),
                        Map.of(),
                        false);

        Path script =
                Path.of(DeclarationsProof.class.getResource("with_dachs.py").toURI());
        String printed = Run.of(
                        List.of(Outside.python("pyvo"), script.toString(), dachs.tapUrl(), QUERY),
                        Map.of("XDG_CACHE_HOME", home.toString(), "XDG_CONFIG_HOME", home.toString()))
                .output();

        SelectionFunction expected = SelectionFunction.of(map);
        assertThat(printed.lines()).hasSize(2).allSatisfy(line -> {
            assertThat(line).startsWith("mag ");
            double[] row = Stream.of(line.split(" "))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double ra = row[4];
            double dec = row[5];
            double[] wanted = {
                expected.m10(ra, dec),
                expected.completeness(ra, dec, 21),
                1,
                expected.completeness(ra, dec, 20.5),
                ra,
                dec,
                expected.completenessError(ra, dec, 21),
                expected.meanCompleteness(ra, dec, 20, 21),
                expected.regionCompleteness(ra, dec, 0.01, 21),
                expected.completeness(ra, dec, 21) * share(database, ra, dec)
            };
            assertThat(row).containsExactly(wanted, within(1e-7));
        });
        try (InputStream in =
                URI.create(dachs.tapUrl() + "/capabilities").toURL().openStream()) {
            assertThat(new String(in.readAllBytes(), UTF_8))
                    .contains(Family.SELECTION.functions().stream()
                            .map(form -> form.signature().name().replace("gaiasel_", "gavo_"))
                            .map(name -> name.replace("m10", "mten") + "(")
                            .toList());
        }
    }

    /** Of a sample that selects every row, in cells of order 0. */
    private static double share(Database database, double ra, double dec) {
        String count = "SELECT count(*) FROM gaiadr3.gaia_source WHERE phot_g_mean_mag BETWEEN 0 AND 30"
                + " AND gaiasel.healpix_index(0, ra, dec) = gaiasel.healpix_index(0, ?, ?)";
        int rows = database.jdbi()
                .withHandle(
                        handle -> handle.select(count, ra, dec).mapTo(int.class).one());
        return (rows + 1.0) / (rows + 2);
    }
}
