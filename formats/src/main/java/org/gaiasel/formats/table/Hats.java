package org.gaiasel.formats.table;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;

/**
 * A catalogue in the HATS layout, with its rows in {@code dataset/Norder=K/Dir=D/Npix=N.parquet}. The tables beside
 * those are sky maps, samples, indexes and copies of the rows near each edge, which must not be taken for more rows.
 */
record Hats(Path root, Path dataset) {
    static final String COLLECTION = "collection.properties";
    static final String PARTITIONS = "partition_info.csv";

    private static final Pattern PARTITION = Pattern.compile("Norder=(\\d+)/Dir=\\d+/Npix=(\\d+)");

    /** Returns the catalogue that a folder is, or the main one of the collection that it is. */
    static Optional<Hats> in(Path folder) throws IOException {
        Path root = mainCatalogue(folder);
        Path dataset = Files.isDirectory(root.resolve("dataset")) ? root.resolve("dataset") : root;
        try (Stream<Path> children = Files.list(dataset)) {
            return children.anyMatch(child -> child.getFileName().toString().startsWith("Norder="))
                    ? Optional.of(new Hats(root, dataset))
                    : Optional.empty();
        }
    }

    private static Path mainCatalogue(Path folder) throws IOException {
        Path file = folder.resolve(COLLECTION);
        Properties collection = new Properties();
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                collection.load(in);
            }
        }
        // Only the last name counts, so that the file cannot lead out of its folder.
        String name =
                collection.getProperty("hats_primary_table_url", "").strip().replaceFirst("(.*/)?(.+?)/*$", "$2");
        return name.startsWith(".") || name.startsWith("/") ? folder : folder.resolve(name);
    }

    static Optional<String> partitionOf(Path file) {
        Matcher numbers = PARTITION.matcher(file.toAbsolutePath().toString());
        return numbers.find() ? Optional.of(partition(numbers.group(1), numbers.group(2))) : Optional.empty();
    }

    private static String partition(String order, String cell) {
        return "Norder=" + order + " Npix=" + cell;
    }

    /** Warns of partitions that the catalogue lists and the files lack, as after a download that was cut short. */
    void check(List<Path> files, Progress progress) {
        Path list = root.resolve(PARTITIONS);
        if (!Files.exists(list)) {
            return;
        }
        Set<String> missing = new TreeSet<>();
        try (Rows rows = TableFile.open(list)) {
            List<String> names = rows.columns().stream().map(Column::name).toList();
            while (names.containsAll(List.of("Norder", "Npix")) && rows.next()) {
                missing.add(partition(
                        String.valueOf(rows.get(names.indexOf("Norder"))),
                        String.valueOf(rows.get(names.indexOf("Npix")))));
            }
        }
        int listed = missing.size();
        missing.removeAll(
                files.stream().flatMap(file -> partitionOf(file).stream()).collect(toSet()));
        if (!missing.isEmpty()) {
            progress.warn("%s lacks %d of the %d partitions that it lists, such as %s"
                    .formatted(root, missing.size(), listed, missing.iterator().next()));
        }
    }
}
