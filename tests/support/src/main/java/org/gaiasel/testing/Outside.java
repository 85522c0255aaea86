package org.gaiasel.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs and data from outside the project. A test that lacks one is skipped, or fails when {@code CI=true}. */
public final class Outside {
    /** Debian installs its Python packages for this interpreter, whichever comes first on the path. */
    private static final String DEBIAN_PYTHON = "/usr/bin/python3";

    private Outside() {}

    public static Path checkout() {
        return Path.of(System.getProperty("gaiasel.checkout", "."))
                .toAbsolutePath()
                .normalize();
    }

    /**
     * Returns a path in the folder {@code shared} beside the checkout, such as {@code data/dr3_cone.csv.gz}. Nobody can
     * install that folder, so a test is skipped without it even in CI. With it, the path must be there.
     */
    public static Path shared(String name) {
        Path folder = checkout().resolveSibling("shared");
        if (!Files.isDirectory(folder)) {
            skip("the folder " + folder);
        }
        assertTrue(Files.exists(folder.resolve(name)), folder + " lacks " + name);
        return folder.resolve(name);
    }

    public static Path file(Path path) {
        require(Files.exists(path), path.toString());
        return path;
    }

    /** Returns the path of a program on {@code PATH}. */
    public static String program(String name) {
        Optional<Path> found = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), "the program " + name);
        return found.orElseThrow().toString();
    }

    /** Returns a Python interpreter that has these modules. */
    public static String python(String... modules) {
        String python = Files.exists(Path.of(DEBIAN_PYTHON)) ? DEBIAN_PYTHON : program("python3");
        String probe = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))";
        List<String> command = Stream.concat(Stream.of(python, "-c", probe), Stream.of(modules))
                .toList();
        require(Run.of(command).status() == 0, "Python with " + String.join(", ", modules));
        return python;
    }

    /** Requires an extension, such as {@code pg_sphere}, in the machine's PostgreSQL. */
    public static void postgresExtension(String name) {
        String share = Run.of(program("pg_config"), "--sharedir").output().strip();
        file(Path.of(share, "extension", name + ".control"));
    }

    public static void require(boolean isPresent, String what) {
        if ("true".equals(System.getenv("CI"))) {
            assertTrue(isPresent, "CI must provide " + what);
        } else if (!isPresent) {
            skip(what);
        }
    }

    private static void skip(String what) {
        // Maven prints how many tests were skipped, but not why.
        System.err.println("Skipping a test that needs " + what);
        abort("needs " + what);
    }
}
