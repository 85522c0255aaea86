package org.gaiasel.e2e.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.db.internal.maps.Tiers;
import org.gaiasel.loader.catalog.host.Publisher;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Bins;

/** A database of an archive, in which the role {@code keeper} may create schemas and {@code reader} may connect. */
record Host(Cluster cluster, String name) {
    /** Every kind of lookup, at 500 positions, as one text. */
    static final String ANSWERS = """
            SELECT string_agg(concat_ws(' ', gaiasel.m10(ra, de), gaiasel.completeness(ra, de, 20.5),
                gaiasel.completeness_by_id(n * 13835058055282163, 21, 'sky'), gaiasel.completeness_galactic(ra, de, 21),
                gaiasel.limiting_magnitude(ra, de, 0.5), gaiasel.is_calibrated(ra, de),
                gaiasel.completeness_error(ra, de, 21), gaiasel.mean_completeness(ra, de, 20, 21),
                CASE WHEN n % 100 = 0 THEN gaiasel.region_completeness(ra, de, 2, 21) END), ',' ORDER BY n)
            FROM generate_series(0, 499) AS n, LATERAL (SELECT n * 0.73 AS ra, 89 * sin(n) AS de) AS position""";

    /** Needs {@link #defineSample}. */
    static final String IN_SAMPLE = "SELECT gaiasel.sample_completeness('odd', 10, 20, 20.5)";

    /** Nobody may execute a function that {@code keeper} creates, unless that is granted. */
    static Host empty(Cluster cluster) {
        Host host = new Host(cluster, cluster.server().newDatabase());
        host.run(
                "postgres",
                "GRANT CREATE ON DATABASE " + host.name + " TO keeper;"
                        + " ALTER DEFAULT PRIVILEGES FOR ROLE keeper REVOKE EXECUTE ON FUNCTIONS FROM PUBLIC");
        return host;
    }

    /** Has {@code reader} as a query role, and the simulated map {@code sky}. */
    static Host installed(Cluster cluster) {
        Host host = empty(cluster);
        host.install("reader");
        host.store("sky", map(3));
        return host;
    }

    /** A simulated map with holes, whose cells all differ. */
    static M10Map map(int order) {
        SplittableRandom random = new SplittableRandom(order);
        M10Map.Builder map = M10Map.builder(Model.CG23);
        for (long cell = 0; cell < 12L << (2 * order); cell++) {
            map.add(
                    cell % 37 == 5
                            ? new M10Map.Cell(order, cell, Double.NaN)
                            : new M10Map.Cell(
                                    order, cell, random.nextDouble(19, 21.6), 30, random.nextDouble(0.01, 0.1)));
        }
        return map.build();
    }

    Host copy() {
        Host copy = new Host(cluster, cluster.server().newDatabase());
        new Host(cluster, "postgres").run("postgres", "DROP DATABASE " + copy.name);
        new Host(cluster, "postgres").run("postgres", "CREATE DATABASE " + copy.name + " TEMPLATE " + name);
        copy.run("postgres", "GRANT CREATE ON DATABASE " + copy.name + " TO keeper");
        return copy;
    }

    void install(String... readers) {
        new Schema(as("keeper")).install();
        new Tiers(as("keeper").jdbi()).choose(Tiers.Choice.BEST, Tiers.Plans.AS_BEFORE, List.of(readers));
    }

    void store(String mapName, M10Map map) {
        new MapStore(as("keeper").jdbi())
                .store(new NewMap(mapName, map, "simulated for a test", null, true), true, false);
    }

    /** Selects two of the three rows of a view, {@code parents.stars}. */
    void defineSample() {
        run("keeper", """
                CREATE SCHEMA parents;
                CREATE VIEW parents.stars AS
                SELECT n, 10::float8 AS ra, 20::float8 AS dec, 20.6::real AS phot_g_mean_mag FROM generate_series(1, 3) AS n""");
        new Publisher(as("keeper").jdbi()).publish("parents.stars");
        new Samples(as("keeper").jdbi())
                .define(
                        new SampleDefinition("odd", "parents.stars", "n <> 2", 3, Bins.parse("20:21:1"), null),
                        Map.of(),
                        false);
    }

    String uri(String role) {
        return uri(role, cluster.server().port());
    }

    String uri(String role, int port) {
        return "postgresql://%s@127.0.0.1:%d/%s".formatted(role, port, name);
    }

    Database as(String role) {
        return Database.at(uri(role));
    }

    void run(String role, String sql) {
        as(role).jdbi().useHandle(handle -> Statements.run(handle, sql));
    }

    List<String> values(String role, String query) {
        return as(role).jdbi().withHandle(handle -> Statements.values(handle, query));
    }

    Run psql(String script, String... options) {
        try {
            Path file = Files.writeString(Files.createTempFile(cluster.folder(), "script", ".sql"), script);
            List<String> command =
                    new ArrayList<>(List.of(Outside.program("psql"), "-X", uri("keeper"), "-f", file.toString()));
            command.addAll(List.of(options));
            return Run.of(command);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns pg_dump's script, without the random key that it holds. */
    String dump(String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.add(uri("postgres"));
        return cluster.installation()
                .run("pg_dump", arguments.toArray(String[]::new))
                .replaceAll("(?m)^\\\\(un)?restrict .*$", "");
    }
}
