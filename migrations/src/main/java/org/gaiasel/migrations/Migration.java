package org.gaiasel.migrations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** One migration, with what Flyway records of it, for a script that does without Flyway. */
public record Migration(String file, String sql) {
    /** Returns all, in order. */
    public static List<Migration> all() {
        try {
            Path classes = Path.of(Migration.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(classes)) {
                return under(classes);
            }
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                return under(jar.getPath("/"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public int version() {
        return Integer.parseInt(file.substring("V".length(), file.indexOf("__")));
    }

    public String description() {
        return file.substring(file.indexOf("__") + 2, file.lastIndexOf('.')).replace('_', ' ');
    }

    /** Flyway's: of the lines, without their ends. */
    public int checksum() {
        CRC32 sum = new CRC32();
        sql.lines().forEach(line -> sum.update(line.getBytes(UTF_8)));
        return (int) sum.getValue();
    }

    private static List<Migration> under(Path root) throws IOException {
        List<Migration> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(root.resolve(Migrations.FOLDER))) {
            for (Path file : files.toList()) {
                all.add(new Migration(file.getFileName().toString(), Files.readString(file)));
            }
        }
        all.sort(Comparator.comparingInt(Migration::version));
        return all;
    }
}
