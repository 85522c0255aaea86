package org.gaiasel.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.Folders;

/**
 * Lists the classes that a {@link Rehearsal} loads. The list goes with the jars, and the launcher has the user's own Java
 * make a class-data archive from it, since an archive fits only the Java that made it.
 */
public final class ClassList {
    private ClassList() {}

    /** Writes the file named. A rehearsal that fails leaves a shorter list, and so only a slower start. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("gaiasel-rehearsal-");
        try {
            Path loaded = folder.resolve("loaded");
            Process rehearsal = rehearse(folder, loaded);
            String output = new String(rehearsal.getInputStream().readAllBytes(), UTF_8);
            if (rehearsal.waitFor() != 0) {
                System.err.println("Some commands will start more slowly, because their rehearsal failed:\n" + output);
            }
            Files.write(Path.of(args[0]), Files.exists(loaded) ? portable(Files.readAllLines(loaded)) : List.of());
        } finally {
            Folders.delete(folder);
        }
    }

    private static Process rehearse(Path folder, Path loaded) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:DumpLoadedClassList=" + loaded,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Rehearsal.class.getName(),
                        folder.toString())
                .redirectErrorStream(true);
        // These could name the builder's own database or archive.
        builder.environment().keySet().removeIf(name -> name.startsWith("GAIASEL_") && !name.equals("GAIASEL_CACHE"));
        return builder.start();
    }

    /** Keeps the names of classes and lambdas. Later versions of Java write more, which Java 17 refuses. */
    private static List<String> portable(List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith("@") ? line.startsWith("@lambda-") : !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .toList();
    }
}
