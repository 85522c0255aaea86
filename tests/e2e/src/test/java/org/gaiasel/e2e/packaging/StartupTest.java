package org.gaiasel.e2e.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's class-data archive. Most tests use an installation with a list of one class, which is quickly archived. */
class StartupTest {
    private static final String MAIN_IS_SHARED = "org.gaiasel.cli.Main source: shared objects file";

    @TempDir
    Path folder;

    @Test
    void theBuildListsTheClassesOfTheCommandsThatPeopleWaitFor() throws IOException {
        String version = Gaiasel.in(folder).run("--version").output();

        assertThat(Gaiasel.in(folder).run("-V").output()).isEqualTo(version);
        assertThat(Files.readAllLines(Outside.checkout().resolve("cli/target/classlist")))
                .contains(
                        "org/gaiasel/loader/annotation/Annotator",
                        "org/gaiasel/tap/LocalQuery",
                        "org/gaiasel/adql/grammar/AdqlParser",
                        "org/eclipse/jetty/server/Server")
                .anyMatch(line -> line.startsWith("@lambda-proxy org/gaiasel/"));
    }

    @Test
    void twoFirstRunsLeaveOneArchiveWhichIsMadeAgainForNewJarsAndPassedOverIfItDoesNotFit() throws IOException {
        Path lib = install();
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> sourceOfMain("other"));
        sourceOfMain("first");
        other.join();
        assertThat(sourceOfMain("second")).contains(MAIN_IS_SHARED);
        assertThat(filesUnder(lib.resolve("startup"))).hasSize(2).anyMatch(name -> name.endsWith(".jsa"));

        Files.setLastModifiedTime(lib.resolve("gaiasel-cli.jar"), FileTime.fromMillis(1_000_000_000_000L));
        assertThat(sourceOfMain("stale")).contains("org.gaiasel.cli.Main source: file:");

        // An unpacked tarball has the times of its build, which may be before the archive was made.
        Files.setLastModifiedTime(lib.resolve("classlist"), FileTime.fromMillis(1_000_000_000_000L));
        assertThat(sourceOfMain("renewed")).contains(MAIN_IS_SHARED);
    }

    @Test
    void aJavaThatCannotMakeAnArchiveIsAskedOnce() throws IOException {
        install();
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        Files.writeString(java, """
                #!/bin/sh
                case "$*" in *-Xshare:dump*) echo refused | tee -a "$0.asked"; exit 1 ;; esac
                exec "%s/bin/java" "$@"
                """.formatted(System.getProperty("java.home")));
        assertThat(java.toFile().setExecutable(true)).isTrue();

        for (int run = 0; run < 2; run++) {
            runSilently(Map.of("JAVA_HOME", folder.resolve("jdk").toString()));
        }
        assertThat(java.resolveSibling("java.asked")).hasContent("refused");
    }

    private Path install() throws IOException {
        Gaiasel.in(folder).run("--version").output();
        Path built = Outside.checkout().resolve("cli/target");
        Path lib = Files.createDirectories(folder.resolve("installed/lib"));
        Path bin = Files.createDirectory(lib.resolveSibling("bin"));
        Files.copy(Outside.checkout().resolve("gaiasel"), bin.resolve("gaiasel"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(built.resolve("gaiasel-cli.jar"), lib.resolve("gaiasel-cli.jar"));
        for (String jar : Files.readString(built.resolve("classpath")).strip().split(":", -1)) {
            Files.copy(Path.of(jar), lib.resolve(Path.of(jar).getFileName()));
        }
        Files.write(lib.resolve("classlist"), List.of("org/gaiasel/cli/Main"));
        return lib;
    }

    /** Runs a command, and returns the line of Java's log that says where its main class came from. */
    private String sourceOfMain(String name) {
        Path log = folder.resolve(name + ".log");
        runSilently(Map.of("GAIASEL_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xlog:class+load:file=" + log));
        return Run.of("grep", "-F", "cli.Main source", log.toString()).output();
    }

    private void runSilently(Map<String, String> environment) {
        Run run = Run.of(List.of(folder.resolve("installed/bin/gaiasel").toString(), "status", "-V"), environment);
        assertThat(run.output()).matches("gaiasel [\\d.]+\\S*\n");
        assertThat(run.err()).isEmpty();
    }

    private static List<String> filesUnder(Path parent) throws IOException {
        try (Stream<Path> files = Files.walk(parent)) {
            return files.filter(Files::isRegularFile).map(Path::toString).toList();
        }
    }
}
