package org.gaiasel.formats.table;

import static java.nio.file.FileVisitOption.FOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.udf.GaiaselException;

/** Finds the table files that a user means by the names of files, folders, HATS catalogues and glob patterns. */
public final class TableFiles {
    private static final Pattern TABLE_NAME = Pattern.compile(
            "(?i).*\\.(csv|tsv|ecsv|fits?|vot|votable|xml|parquet|parq|pq|h5|hdf5|mrt|tbl|ipac|rdb|xlsx)(\\.gz)?");
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private TableFiles() {}

    /** Keeps the order of the names, and sorts what each stands for. A plain name is returned as it is, unchecked. */
    public static List<Path> find(List<Path> names, Progress progress) {
        try {
            List<Path> files = new ArrayList<>();
            for (Path name : names) {
                boolean isGlob = !Files.exists(name) && hasWildcard(name);
                for (Path path : isGlob ? matching(name) : List.of(name)) {
                    files.addAll(Files.isDirectory(path) ? inFolder(path, progress) : List.of(path));
                }
            }
            return files;
        } catch (IOException e) {
            throw new GaiaselException(IoFaults.describe(e), e);
        } catch (UncheckedIOException e) {
            throw new GaiaselException(IoFaults.describe(requireNonNull(e.getCause())), e);
        }
    }

    /** Words for some files, by the first one's name. */
    public static String describe(String first, int count) {
        return first + (count == 1 ? "" : count == 2 ? " and 1 more file" : " and " + (count - 1) + " more files");
    }

    /** Whether a file is one sky cell of a HATS catalogue, and so may hold very few rows. */
    public static boolean isPartition(Path file) {
        return Hats.partitionOf(file).isPresent();
    }

    private static List<Path> inFolder(Path folder, Progress progress) throws IOException {
        Optional<Hats> hats = Hats.in(folder);
        List<Path> files = below(hats.map(Hats::dataset).orElse(folder), Integer.MAX_VALUE).stream()
                .filter(path -> !Files.isDirectory(path))
                .filter(file -> hats.isEmpty() || isPartition(file))
                .toList();
        List<Path> tables = files.stream().filter(TableFiles::isTable).toList();
        if (tables.isEmpty()) {
            throw new GaiaselException(
                    "the folder " + folder + " holds no file that ends in .csv, .tsv, .ecsv, .fits,"
                            + " .vot, .parquet, .hdf5, .mrt, .tbl or .xlsx, with or without .gz; name other files one by one, or by a pattern");
        }
        files.stream()
                .filter(file -> !isTable(file))
                .findFirst()
                .ifPresent(
                        other -> progress.warn("%s: skipping %d of its files, such as %s, for not being named as tables"
                                .formatted(folder, files.size() - tables.size(), folder.relativize(other))));
        hats.ifPresent(catalogue -> catalogue.check(tables, progress));
        return tables;
    }

    /** Whether {@link #find} may read this file to learn what a folder holds. Of any other it needs only the name. */
    public static boolean describesFolder(Path file) {
        return file.endsWith(Hats.COLLECTION) || file.endsWith(Hats.PARTITIONS);
    }

    private static boolean isTable(Path file) {
        return TABLE_NAME.matcher(file.toString()).matches();
    }

    private static List<Path> matching(Path glob) throws IOException {
        Path folder = glob.isAbsolute() ? glob.getRoot() : Path.of("");
        int fixed = 0;
        while (!hasWildcard(glob.getName(fixed))) {
            folder = folder.resolve(glob.getName(fixed++));
        }
        Path pattern = glob.subpath(fixed, glob.getNameCount());
        PathMatcher matcher = matcher(pattern);
        int depth = pattern.toString().contains("**") ? Integer.MAX_VALUE : pattern.getNameCount();
        List<Path> found = new ArrayList<>();
        for (Path path : Files.isDirectory(folder) ? below(folder, depth) : List.<Path>of()) {
            if (matcher.matches(folder.relativize(path))) {
                found.add(path);
            }
        }
        if (found.isEmpty()) {
            throw new GaiaselException("no file matches " + glob);
        }
        return found;
    }

    /** As in a shell, {@code **} and a slash may also stand for no folder at all. */
    private static PathMatcher matcher(Path pattern) {
        try {
            return pattern.getFileSystem()
                    .getPathMatcher("glob:" + pattern.toString().replace("**/", "{**/,}"));
        } catch (PatternSyntaxException e) {
            throw new GaiaselException(pattern + " is neither a file nor a valid pattern: " + e.getDescription(), e);
        }
    }

    private static boolean hasWildcard(Path path) {
        return WILDCARD.matcher(path.toString()).find();
    }

    /** Leaves out what starts with a dot or an underscore, as checksums and metadata beside a data set do. */
    private static List<Path> below(Path folder, int depth) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, depth, FOLLOW_LINKS)) {
            return paths.skip(1)
                    .filter(path -> !folder.relativize(path).toString().matches("(?s)(.*/)?[._].*"))
                    .sorted()
                    .toList();
        }
    }
}
