package org.gaiasel.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaiasel.common.Folders;

/**
 * The ADQL 2.0 parser of VOLLT, on which ESA's archive is built. It is Debian's {@code adql-java}, run as a program of
 * its own. It knows no tables, and takes any function that it does not know for the archive's own.
 */
public final class Vollt {
    private static final Path JAR = Path.of("/usr/share/java/adql.jar");

    /**
     * What VOLLT made of one query.
     *
     * @param text the SQL that it would send to PostgreSQL with pgSphere, or why it refuses the query
     */
    public record Verdict(String adql, boolean isAccepted, String text) {}

    private Vollt() {}

    /** Fails unless every query is accepted, and returns their SQL. A call takes a second or two, so give all at once. */
    public static List<String> requireAccepted(List<String> queries) {
        List<Verdict> verdicts = judge(queries);
        List<Verdict> refused =
                verdicts.stream().filter(verdict -> !verdict.isAccepted()).toList();
        assertTrue(
                refused.isEmpty(),
                () -> "VOLLT refuses %d of %d queries, such as %s"
                        .formatted(
                                refused.size(),
                                queries.size(),
                                refused.stream().limit(5).toList()));
        return verdicts.stream().map(Verdict::text).toList();
    }

    /** Returns a verdict for each query, of which there must be at least one. */
    public static List<Verdict> judge(List<String> queries) {
        String[] answers = run(String.join("\0", queries)).split("\0", -1);
        assertEquals(queries.size(), answers.length, "answers from VOLLT");
        return IntStream.range(0, answers.length)
                .mapToObj(i -> new Verdict(queries.get(i), answers[i].startsWith("+"), answers[i].substring(1)))
                .toList();
    }

    private static String run(String queries) {
        String jar = Outside.file(JAR).toString();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (InputStream source = Objects.requireNonNull(Vollt.class.getResourceAsStream("vollt.java.txt"))) {
            Path folder = Files.createTempDirectory("gaiasel-vollt-");
            try {
                Path program = Files.write(folder.resolve("Translate.java"), source.readAllBytes());
                Path in = Files.writeString(folder.resolve("queries"), queries);
                Path out = folder.resolve("answers");
                Run.of(java, "-XX:TieredStopAtLevel=1", "-cp", jar, program.toString(), in.toString(), out.toString())
                        .output();
                return Files.readString(out);
            } finally {
                Folders.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
