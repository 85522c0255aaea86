package org.gaiasel.e2e.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.testing.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Writes a folder of {@code tests/released} from the checkout, on simulated data. CONTRIBUTING.md has the command. */
@EnabledIfSystemProperty(named = "gaiasel.release", matches = ".+")
class ReleaseRecorder {
    private final Path release = ReleasedTest.folder().resolve(System.getProperty("gaiasel.release"));
    private final Path files = release.resolve("files");

    @TempDir
    Path scratch;

    @Test
    void record() throws IOException {
        assertThat(release).doesNotExist();
        Files.createDirectories(files);
        recordApi("udf", "gaiasel-udf", "org/gaiasel/udf", "*.class");
        recordApi("db/client", "gaiasel-db", "org/gaiasel/db", "*.class");
        recordApi("spark", "gaiasel-spark", "org/gaiasel/spark", "SparkFunctions*.class");
        ScratchInstallation postgres = ScratchInstallation.in(
                Files.createDirectory(scratch.resolve("postgres")), ScratchInstallation.Build.OPTIMISED);
        try (ScratchServer server = postgres.start()) {
            // An owner who is no superuser gets the SQL tier, which every server can restore.
            postgres.run(
                    "psql",
                    server.uri("postgres"),
                    "-c",
                    "CREATE ROLE gaiasel LOGIN",
                    "-c",
                    "CREATE DATABASE released OWNER gaiasel");
            String uri = server.uri("released").replace("postgres@", "gaiasel@");
            Gaiasel gaiasel = Gaiasel.on(uri, scratch.resolve("home"));
            fill(gaiasel);
            postgres.run("psql", uri, "-v", "ON_ERROR_STOP=1", "-c", Product.resource("host.sql"));
            run(gaiasel, "catalog publish host.weights");
            try (Service service = gaiasel.start("serve", "--jobs-dir", scratch.resolve("jobs"))) {
                String jdbcUrl = "jdbc:postgresql://127.0.0.1:" + server.port() + "/released?user=gaiasel";
                Product product = new Product(gaiasel::run, jdbcUrl, service.tapUrl(), files, scratch);
                recordAnswers(product);
                recordDump(postgres.run("pg_dump", "--no-owner", uri));
                Product.copyFolder(scratch.resolve("jobs"), release.resolve("jobs"));
                Files.write(release.resolve("surface.txt"), Surface.of(product));
            }
        }
    }

    private void recordApi(String module, String artifact, String inPackage, String glob) throws IOException {
        Path classes = Outside.checkout().resolve(module).resolve("target/classes");
        List<String> arguments = new ArrayList<>(
                List.of("-cMf", release.resolve(artifact + ".jar").toString()));
        try (var found = Files.newDirectoryStream(classes.resolve(inPackage), glob)) {
            found.forEach(file -> arguments.addAll(
                    List.of("-C", classes.toString(), classes.relativize(file).toString())));
        }
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
    }

    private void fill(Gaiasel gaiasel) {
        Product.resource("commands.txt").lines().forEach(line -> run(gaiasel, line));
    }

    private void run(Gaiasel gaiasel, String line) {
        gaiasel.run(Stream.of(line.split(" ", -1))
                        .map(word -> word.replace("FILES", files.toString()).replace("SCRATCH", scratch.toString()))
                        .toArray())
                .output();
    }

    private void recordAnswers(Product product) throws IOException {
        String adql = "SELECT TOP 3 source_id, gaiasel_m10(ra, dec) AS m10 FROM gaiadr3.gaia_source ORDER BY 1";
        String url = product.send("POST", "/tap/async?PHASE=RUN&FORMAT=csv&" + Product.query(adql))
                .headers()
                .firstValue("Location")
                .orElseThrow();
        String job = url.substring(url.lastIndexOf('/') + 1);
        product.get("/async/" + job + "?WAIT=30&PHASE=QUEUED");
        product.get("/async/" + job + "?WAIT=30&PHASE=EXECUTING");
        List<String> lines = new ArrayList<>();
        for (String question :
                Product.resource("questions.txt").replace("JOB", job).lines().toList()) {
            lines.add(ReleasedTest.QUESTION + question);
            lines.addAll(product.answer(question));
        }
        Files.write(release.resolve("answers.txt"), lines);
    }

    private void recordDump(String dump) throws IOException {
        try (OutputStream out =
                new XZOutputStream(Files.newOutputStream(release.resolve("database.sql.xz")), new LZMA2Options())) {
            out.write(dump.replace(files.toString(), "/data").getBytes(UTF_8));
        }
    }
}
