package org.gaiasel.db.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.Folders;
import org.gaiasel.udf.GaiaselException;

/** Runs PostgreSQL's programs, which refuse to run as root, under an identity that they accept. */
final class Programs {
    /** In a user namespace of its own, root is an ordinary user whose files still belong to root outside. */
    private static final List<String> IN_OWN_NAMESPACE = List.of("unshare", "--user");

    /** For containers that forbid user namespaces. 65534 is the user {@code nobody}. */
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    private final List<String> prefix;
    private final Path bin;

    record Outcome(int status, String output) {
        boolean succeeded() {
            return status == 0;
        }
    }

    private Programs(List<String> prefix, Path bin) {
        this.prefix = prefix;
        this.bin = bin;
    }

    static Programs forFolder(DataFolder folder) throws IOException {
        if (new UnixSystem().getUid() != 0) {
            return new Programs(List.of(), Binaries.unpackedUnder(Folders.cache()));
        }
        if (works(IN_OWN_NAMESPACE, "test", "-w", folder.lockFile().toString())) {
            return new Programs(IN_OWN_NAMESPACE, Binaries.unpackedUnder(Folders.cache()));
        }
        return asNobody(folder);
    }

    private static Programs asNobody(DataFolder folder) throws IOException {
        if (!works(
                AS_NOBODY, "test", "-x", folder.root().resolve("..").normalize().toString())) {
            throw new GaiaselException("PostgreSQL does not run as root, and the user nobody cannot reach "
                    + folder.root() + "; run as an ordinary user, or choose a --data-dir such as /var/lib/gaiasel");
        }
        // The user nobody cannot read root's cache.
        Programs programs = new Programs(AS_NOBODY, Binaries.unpackedUnder(folder.root()));
        programs.handOver(folder.root(), programs.bin.resolve("..").normalize());
        return programs;
    }

    /** Makes files that we created usable by the programs. */
    void handOver(Path... files) throws IOException {
        if (prefix.equals(AS_NOBODY)) {
            for (Path file : files) {
                execute(List.of("chown", "65534:65534", file.toString()), "");
            }
        }
    }

    Outcome run(String program, String input, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(prefix);
        command.add(bin.resolve(program).toString());
        command.addAll(arguments);
        return execute(command, input);
    }

    /** Runs one of the system's programs as the user whose processes the server's are. */
    Outcome runAsServer(List<String> command) throws IOException {
        List<String> identity = prefix.equals(AS_NOBODY) ? AS_NOBODY : List.of();
        return execute(Stream.concat(identity.stream(), command.stream()).toList(), "");
    }

    private static boolean works(List<String> prefix, String... probe) {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of(probe));
        try {
            return execute(command, "").succeeded();
        } catch (IOException notInstalled) {
            return false;
        }
    }

    private static Outcome execute(List<String> command, String input) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .directory(Path.of("/").toFile());
        // PGPORT, PGDATA and the like speak of the user's other servers.
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        try {
            return new Outcome(process.waitFor(), output);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for " + command.get(0));
        }
    }
}
