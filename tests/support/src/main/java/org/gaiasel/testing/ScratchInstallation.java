package org.gaiasel.testing;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A copy of the machine's PostgreSQL, the one that {@code pg_config} names, with {@code gaiasel_native} built and
 * installed into the copy. The machine's own installation is only read.
 */
public final class ScratchInstallation {
    private static final String SANITIZERS =
            "-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all";

    private final Path root;
    private final Map<String, String> environment;

    /** How the extension is compiled. */
    public enum Build {
        OPTIMISED,
        SANITIZED
    }

    private ScratchInstallation(Path root, Map<String, String> environment) {
        this.root = root;
        this.environment = environment;
    }

    public static ScratchInstallation in(Path root, Build build) throws IOException {
        String make = Outside.program("make");
        Outside.file(Path.of(config("--includedir-server"), "postgres.h"));
        Outside.file(Path.of(config("--bindir"), "initdb"));
        // PostgreSQL finds its libraries and scripts relative to its programs.
        for (String folder : List.of(config("--bindir"), config("--pkglibdir"), config("--sharedir"))) {
            Path copy = Files.createDirectories(Path.of(root + folder));
            Run.of("cp", "-RL", folder + "/.", copy.toString()).output();
        }

        Path sources = root.resolve("native");
        Run.of("cp", "-R", Outside.checkout().resolve("udf/native").toString(), sources.toString())
                .output();
        String flags = build == Build.SANITIZED ? "-Werror " + SANITIZERS : "-Werror";
        Run.of(make, "-C", sources.toString(), "clean").output();
        Run.of(make, "-C", sources.toString(), "EXTRA_CFLAGS=" + flags, "DESTDIR=" + root, "install")
                .output();
        return new ScratchInstallation(root, build == Build.SANITIZED ? sanitizerRuntime(root) : Map.of());
    }

    /** Starts a server on a new cluster, with these lines in its configuration. */
    public ScratchServer start(String... settings) throws IOException {
        Path cluster = Files.createTempDirectory(root, "cluster");
        run(
                "initdb",
                "--pgdata=" + cluster,
                "--username=postgres",
                "--auth=trust",
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync");
        return ScratchServer.start(this, cluster, List.of(settings));
    }

    /** Starts a streaming replica. */
    public ScratchServer startReplicaOf(ScratchServer primary) throws IOException {
        Path cluster = Files.createTempDirectory(root, "replica");
        run(
                "pg_basebackup",
                "--pgdata=" + cluster,
                "--dbname=" + primary.uri("postgres"),
                "--write-recovery-conf",
                "--checkpoint=fast",
                "--no-sync");
        return ScratchServer.start(this, cluster, List.of());
    }

    /** Runs one of PostgreSQL's programs, and returns what it printed. */
    public String run(String program, String... arguments) {
        // They refuse to run as root, but in a user namespace root passes for an ordinary user.
        List<String> command =
                new ArrayList<>(new UnixSystem().getUid() == 0 ? List.of("unshare", "--user") : List.of());
        command.add(Path.of(root + config("--bindir"), program).toString());
        command.addAll(List.of(arguments));
        return Run.of(command, program.equals("pg_ctl") ? environment : Map.of())
                .output();
    }

    /** The server is not built with the sanitizers, so their library must be loaded before all others. */
    private static Map<String, String> sanitizerRuntime(Path root) {
        String gcc = Outside.program("gcc");
        Path library = Outside.file(
                Path.of(Run.of(gcc, "-print-file-name=libasan.so").output().strip()));
        // An empty library starts it first. Started by another library's constructor, it deadlocks on glibc's locale.
        String starter = root.resolve("starter.so").toString();
        Run.of(gcc, "-shared", "-fsanitize=address", "-Wl,-z,initfirst", "-xc", "/dev/null", "-o", starter)
                .output();
        return Map.of(
                "LD_PRELOAD",
                library + " " + starter,
                "ASAN_OPTIONS",
                "detect_leaks=0:detect_stack_use_after_return=0:quarantine_size_mb=16:malloc_context_size=2");
    }

    private static String config(String option) {
        return Run.of(Outside.program("pg_config"), option).output().strip();
    }
}
