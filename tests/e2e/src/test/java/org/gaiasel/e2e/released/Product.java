package org.gaiasel.e2e.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.testing.Run;

/**
 * A gaiasel at work on a release's data, reached only as its users reach it.
 *
 * @param files the folder with the exported maps, their model and {@code stars.csv}
 */
record Product(Function<Object[], Run> command, String jdbcUrl, String tapUrl, Path files, Path scratch) {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final Pattern SIMULATED = Pattern.compile("name=\"gaiasel_simulated\" value=\"([^\"]*)\"");

    /** Answers a line of {@code questions.txt}. */
    List<String> answer(String question) {
        String[] parts = question.split(" ", 2);
        return switch (parts[0]) {
            case "sql" -> rows(parts[1]);
            case "adql" -> get("/sync?FORMAT=csv&" + query(parts[1])).lines().toList();
            case "simulated" ->
                SIMULATED
                        .matcher(get("/sync?" + query(parts[1])))
                        .results()
                        .map(found -> found.group(1))
                        .toList();
            case "get" -> get(parts[1]).lines().toList();
            case "annotate" -> annotate(parts[1]);
            default -> throw new IllegalArgumentException(question);
        };
    }

    static String query(String adql) {
        return "LANG=ADQL&QUERY=" + URLEncoder.encode(adql, UTF_8);
    }

    /** Returns whether the map is called simulated, and the completeness of the first stars. */
    private List<String> annotate(String map) {
        Path out = scratch.resolve(map + ".csv");
        Run run = command.apply(new Object[] {
            "annotate",
            files.resolve("stars.csv"),
            out,
            "--map",
            files.resolve(map),
            "--model",
            files.resolve("model.json")
        });
        String said = run.output() + run.err();
        try {
            List<List<String>> rows = Files.readAllLines(out).stream()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            int column = rows.get(0).indexOf("completeness");
            return List.of(
                    "simulated " + said.contains("simulated map"),
                    rows.stream().skip(1).limit(6).map(row -> row.get(column)).collect(joining(",")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> rows(String sql) {
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<String> lines = new ArrayList<>();
            while (rows.next()) {
                List<String> values = new ArrayList<>();
                for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                    values.add(rows.getString(i));
                }
                lines.add(String.join(",", values));
            }
            return lines;
        } catch (SQLException e) {
            throw new AssertionError(sql, e);
        }
    }

    String get(String underTap) {
        return send("GET", "/tap" + underTap).body();
    }

    HttpResponse<String> send(String method, String path) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(tapUrl).resolve(path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
    }

    static String resource(String name) {
        try (InputStream in = Product.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void copyFolder(Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
