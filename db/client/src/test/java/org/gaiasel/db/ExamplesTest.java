package org.gaiasel.db;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.Statements;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/how-to/java.md on a sky whose M10 is 21, where S is a half at G = 21.094. */
class ExamplesTest {
    private static final String URL = TestPostgres.newDatabase();
    private static final long STAR = 4295806720L;

    @TempDir
    Path folder;

    @BeforeAll
    static void load() {
        Database database = Database.at(URL);
        new Schema(database).install();
        M10Map.Builder flat = M10Map.builder(Model.CG23);
        for (int face = 0; face < 12; face++) {
            flat.add(0, face, 21);
        }
        new MapStore(database.jdbi()).store(new NewMap("flat", flat.build(), "a test", null, true), false, true);
        database.jdbi().useHandle(handle -> Statements.run(handle, """
                CREATE SCHEMA gaiadr3;
                CREATE TABLE gaiadr3.gaia_source (source_id, ra, dec, phot_g_mean_mag)
                AS VALUES (4295806720, 45, 0.005, 21.094), (7, 45, 0.5, 15)
                """));
    }

    @Test
    void theJavaExamplesRun() throws IOException {
        assertNumbers(java("Java", URL), 0.5, 1, 0.5, STAR, 0.5, 0.5, 0.5);
    }

    @Test
    void theSubsampleExampleRuns() throws IOException {
        assertNumbers(java("Subsamples in Java", URL), 0.8, 0.4);
    }

    @Test
    void thePgSphereExampleRuns() throws IOException {
        Outside.postgresExtension("pg_sphere");
        try (ScratchServer server = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED)
                .start()) {
            Database.at(server.uri("postgres")).jdbi().useHandle(handle -> Statements.run(handle, """
                    CREATE EXTENSION pg_sphere;
                    CREATE TABLE stars (position) AS VALUES (spoint '(45d, 0.5d)'), (spoint '(45d, 1.5d)')
                    """));
            String url = "jdbc:postgresql://127.0.0.1:" + server.port() + "/postgres?user=postgres";
            assertNumbers(java("pgSphere's types in Jdbi", url), 45, 0.5);
        }
    }

    @Test
    void thePsycopgExampleRuns() throws IOException {
        List<String> command = List.of(Outside.python("psycopg"), "-c", code("psycopg", "python"));
        assertNumbers(Run.of(command, libpqVariables()).output(), 1, 0.5);
    }

    @Test
    void thePsqlExampleRuns() throws IOException {
        Outside.program("psql");
        String csv = Run.of(List.of("sh", "-c", code("psql", "sh")), libpqVariables())
                .output();
        assertNumbers(csv.replace("source_id,completeness\n", ""), STAR, 0.5, 7, 1);
    }

    private static void assertNumbers(String printed, double... expected) {
        assertThat(Pattern.compile("[\\s,]+")
                        .splitAsStream(printed)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(expected, within(0.003));
    }

    /** Compiles a section's examples as one method, and runs it. */
    private String java(String section, String url) throws IOException {
        List<String> lines = code(section, "java").lines().toList();
        String imports =
                lines.stream().filter(line -> line.startsWith("import ")).collect(joining("\n"));
        String body = lines.stream().filter(line -> !line.startsWith("import ")).collect(joining("\n"));
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                imports + "\nclass Example { public static void main(String[] args) {\n" + body + "\n} }");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Run.of(
                        List.of(java, "-cp", System.getProperty("java.class.path"), source.toString()),
                        Map.of("GAIASEL_DB", url))
                .output();
    }

    private static String code(String section, String language) throws IOException {
        String page = Files.readString(Outside.checkout().resolve("docs/how-to/java.md")) + "\n## ";
        int start = page.indexOf("\n## " + section + "\n");
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page.substring(start, page.indexOf("\n## ", start + 1)))
                .results()
                .map(block -> block.group(1))
                .collect(joining());
    }

    private static Map<String, String> libpqVariables() {
        URI uri = URI.create(URL.substring("jdbc:".length()));
        List<String> login = List.of(uri.getQuery().split("[=&]", -1));
        return Map.of(
                "PGHOST", uri.getHost(),
                "PGPORT", String.valueOf(uri.getPort()),
                "PGDATABASE", uri.getPath().substring(1),
                "PGUSER", login.get(1),
                "PGPASSWORD", login.get(3));
    }
}
