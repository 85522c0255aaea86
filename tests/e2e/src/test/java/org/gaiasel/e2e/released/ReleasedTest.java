package org.gaiasel.e2e.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Service;
import org.gaiasel.testing.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("releases")
class ReleasedTest {
    static final String QUESTION = "> ";
    private static final Pattern FRACTION = Pattern.compile("-?\\d+\\.\\d+([eE][-+]?\\d+)?");

    private static Service service;
    private static Product product;

    private final Path release;

    ReleasedTest(Path release) {
        this.release = release;
    }

    static Path folder() {
        return Outside.checkout().resolve("tests/released");
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(folder())) {
            return folders.filter(Files::isDirectory).toList();
        }
    }

    @BeforeParameterizedClassInvocation
    static void upgradeAndServe(Path release, @TempDir Path scratch) throws IOException, SQLException {
        String database = TestPostgres.newDatabase();
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            Dump.restore(release.resolve("database.sql.xz"), connection);
            statement.execute("UPDATE gaiasel_internal.jobs SET destroy_at = now() + interval '1 day'");
        }
        Product.copyFolder(release.resolve("jobs"), scratch.resolve("jobs"));
        InProcess.run("install", "--db", database).output();
        service = Gaiasel.on(database, scratch.resolve("home")).start("serve", "--jobs-dir", scratch.resolve("jobs"));
        product = new Product(InProcess::run, database, service.tapUrl(), release.resolve("files"), scratch);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        if (service != null) {
            service.close();
        }
    }

    @Test
    void whatItWroteGivesTheAnswersThatItGave() throws IOException {
        List<String> recorded = Stream.of(
                        Files.readString(release.resolve("answers.txt")).split("(?m)^" + QUESTION, -1))
                .skip(1)
                .toList();
        assertThat(recorded).isNotEmpty();
        assertAll(recorded.stream().map(entry -> () -> {
            List<String> lines = entry.lines().toList();
            assertSameButForRounding(
                    lines.get(0),
                    String.join("\n", product.answer(lines.get(0))),
                    String.join("\n", lines.subList(1, lines.size())));
        }));
    }

    @Test
    void allThatItOfferedIsStillThereAfterAnUpgradeAndInAFreshInstall() throws IOException {
        List<String> released = Files.readAllLines(release.resolve("surface.txt"));
        assertNoneIsGone(released, Surface.of(product));

        // An upgrade keeps even a function that is no longer generated.
        String fresh = TestPostgres.newDatabase();
        InProcess.run("install", "--db", fresh).output();
        assertNoneIsGone(
                released,
                Surface.of(
                        new Product(product.command(), fresh, product.tapUrl(), product.files(), product.scratch())));
    }

    private static void assertNoneIsGone(List<String> released, List<String> today) {
        assertThat(released)
                .isNotEmpty()
                .filteredOn(line -> !today.contains(line))
                .as("released, and now gone")
                .isEmpty();
    }

    private static void assertSameButForRounding(String question, String actual, String expected) {
        assertThat(FRACTION.matcher(actual).replaceAll("#"))
                .as(question)
                .isEqualTo(FRACTION.matcher(expected).replaceAll("#"));
        List<Double> numbers = fractions(actual);
        List<Double> released = fractions(expected);
        for (int i = 0; i < numbers.size(); i++) {
            assertThat(numbers.get(i)).as(question).isCloseTo(released.get(i), withinPercentage(1e-7));
        }
    }

    private static List<Double> fractions(String text) {
        return FRACTION.matcher(text)
                .results()
                .map(found -> Double.valueOf(found.group()))
                .toList();
    }
}
