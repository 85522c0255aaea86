package org.gaiasel.e2e.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gaiasel.testing.Outside;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every block of the README and the tutorial runs as it is written, and prints what is shown. */
class FirstPagesTest {
    private static LocalCopies copies;

    @BeforeAll
    static void prepare(@TempDir Path folder) {
        copies = new LocalCopies(folder);
    }

    @AfterAll
    static void stop() {
        copies.close();
    }

    @TestFactory
    Stream<DynamicTest> theReadme(@TempDir Path home) throws IOException {
        Terminal terminal = new Terminal(home, copies);
        terminal.save("my-stars.csv", "ra,dec,phot_g_mean_mag\n45,0.2,15\n45,0.2,23\n");
        return follow(
                "README.md",
                terminal,
                Map.of(
                        "Add completeness to the Gaia archive",
                        () -> assertIsTheRealCone(terminal.file("stars.csv")),
                        "Add it to a file, or to your own database",
                        () -> assertThat(lastColumn(terminal.file("with-completeness.csv")))
                                .containsExactly(new double[] {1, 0}, within(1e-6))));
    }

    @TestFactory
    Stream<DynamicTest> theTutorial(@TempDir Path home) throws IOException {
        Terminal terminal = new Terminal(home, copies);
        return follow(
                "docs/tutorial.md",
                terminal,
                Map.of(
                        "3. Count the stars",
                        () -> assertRecoversTheLaw(terminal.file("counts.csv")),
                        "4. Compare with the truth",
                        () -> assertThat(ImageIO.read(terminal.file("luminosity-function.png")
                                                .toFile())
                                        .getWidth())
                                .isEqualTo(768)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"serve --archive ari", "serve --archive=esa", "map load multi", "https://example.org/tap"})
    void aCommandThatCouldLeaveTheMachineIsNotRun(String words) {
        assertThatThrownBy(() -> copies.localised(words)).hasMessageContaining("stays on this machine");
    }

    @Test
    void shownOutputMustBeWholeButForItsDots() {
        ShownCommand command = new ShownCommand("", List.of("...", "1.5", "end"));
        assertThat(List.of("1.5\nend\n", "a\nb\n1.5\nend\n")).allMatch(command::isShownToPrint);
        assertThat(List.of("11.5\nend\n", "105\nend\n", "1.5\nb\nend\n", "1.5\nend\nb\n"))
                .noneMatch(command::isShownToPrint);
    }

    /** Each section is a test, so that those before one which lacks real data still count. */
    private static Stream<DynamicTest> follow(String page, Terminal terminal, Map<String, Executable> checks)
            throws IOException {
        List<Section> sections = Section.allOf(Outside.checkout().resolve(page)).stream()
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        assertThat(sections).extracting(Section::heading).containsAll(checks.keySet());
        return sections.stream()
                .map(section -> dynamicTest(section.heading(), () -> {
                    try (terminal) {
                        terminal.follow(section);
                    }
                    checks.getOrDefault(section.heading(), () -> {}).execute();
                }));
    }

    /** Of its 2,390 rows, 2,387 have a G. The mean is that of numpy and healpy. */
    private static void assertIsTheRealCone(Path csv) throws IOException {
        double[] completeness = lastColumn(csv);
        assertThat(completeness).hasSize(2387);
        assertThat(Arrays.stream(completeness).average().orElseThrow()).isCloseTo(0.9236718, within(1e-7));
    }

    /** The law is scaled to fit the ten bins, which leaves nine degrees of freedom: 28 is exceeded once in a thousand. */
    private static void assertRecoversTheLaw(Path csv) throws IOException {
        double scale = 0;
        double weights = 0;
        double squares = 0;
        List<String> lines = Files.readAllLines(csv);
        assertThat(lines).hasSize(11).startsWith("g,seen,corrected,error,with_parallax");
        for (String line : lines.subList(1, lines.size())) {
            double[] bin = Stream.of(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double law = Math.pow(10, 0.28 * bin[0]) / bin[3];
            double corrected = bin[2] / bin[3];
            scale += law * corrected;
            weights += law * law;
            squares += corrected * corrected;
        }
        assertThat(squares - scale * scale / weights).as("chi-square").isLessThan(28);
    }

    private static double[] lastColumn(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .skip(1)
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .filter(field -> !field.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
