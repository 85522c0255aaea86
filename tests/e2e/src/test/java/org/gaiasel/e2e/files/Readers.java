package org.gaiasel.e2e.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.e2e.tap.Sync;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;
import org.gaiasel.testing.TestPostgres;

/** Hands a file to each thing that reads one, and returns what came of it as text that can be compared. */
final class Readers implements AutoCloseable {
    /** The name of every file, which says nothing true of its format. */
    static final String NAME = "saved.fits";

    enum Reader {
        CATALOG_LOAD,
        MAP_BUILD,
        ANNOTATE,
        CALIBRATE,
        UPLOAD,
        MAP_LOAD
    }

    private final String database = TestPostgres.newDatabase();
    private final Path folder;
    private final Path result;
    private final Service service;

    Readers(Path folder) throws IOException {
        this.folder = folder;
        this.result = folder.resolve("result.csv");
        Files.writeString(folder.resolve("deep.csv"), Field.deep());
        Files.writeString(folder.resolve("sky.csv"), "order,cell,m10\n0,7,20.5\n");
        this.service = Gaiasel.on(database, folder).start("serve");
    }

    Run read(Reader reader, byte[] content, Object... options) throws IOException {
        Path file = Files.write(folder.resolve(NAME), content);
        return switch (reader) {
            case CATALOG_LOAD ->
                thenLoaded(reader, run(options, "catalog", "load", file, "--replace", "--db", database));
            case MAP_LOAD ->
                thenLoaded(reader, run(options, "map", "load", file, "--name", "m", "--replace", "--db", database));
            case MAP_BUILD ->
                thenWritten(
                        run(options, "map", "build", file, "--work-dir", folder.resolve("work"), "--output", result));
            case ANNOTATE ->
                lastTwoColumns(thenWritten(run(options, "annotate", file, result, "--map", folder.resolve("sky.csv"))));
            case CALIBRATE ->
                thenWritten(run(
                        options,
                        "calibrate",
                        "ratios",
                        "--gaia",
                        file,
                        "--deep",
                        folder.resolve("deep.csv"),
                        "--output",
                        result));
            case UPLOAD -> upload(content);
        };
    }

    /** What the database holds from the last good load. */
    String loaded(Reader reader) {
        String query = reader == Reader.MAP_LOAD
                ? "SELECT hpx_order, hpx, m10, n_tracers FROM gaiasel.m10_cells ORDER BY 1, 2"
                : "SELECT " + Field.HEADER + " FROM gaiadr3.gaia_source ORDER BY 1";
        HttpResponse<String> answer = Sync.csv(service.tapUrl(), query);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return answer.body();
    }

    private Run thenLoaded(Reader reader, Run run) {
        return run.status() == 0 ? new Run(0, loaded(reader), run.err()) : run;
    }

    private Run thenWritten(Run run) throws IOException {
        String written = Files.exists(result) ? Files.readString(result) : "";
        Files.deleteIfExists(result);
        return new Run(run.status(), written, run.err());
    }

    private static Run lastTwoColumns(Run run) {
        return new Run(run.status(), run.out().replaceAll("(?m)^.*,([^,\n]*,[^,\n]*)$", "$1"), run.err());
    }

    /** An upload keeps its own column names, so the header is left out. */
    private Run upload(byte[] content) {
        HttpResponse<String> answer = Sync.csv(service.tapUrl(), "SELECT * FROM TAP_UPLOAD.m ORDER BY 1", content);
        return answer.statusCode() == 200
                ? new Run(0, answer.body().lines().skip(1).collect(joining("\n")), "")
                : new Run(1, "", answer.body());
    }

    private static Run run(Object[] options, Object... command) {
        return InProcess.run(
                Stream.concat(Stream.of(command), Stream.of(options)).toArray());
    }

    @Override
    public void close() {
        service.close();
    }
}
