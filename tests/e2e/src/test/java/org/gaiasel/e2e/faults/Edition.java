package org.gaiasel.e2e.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two simulated maps and two simulated tables. They differ in size and in every value, so any mixture shows. */
enum Edition {
    A(20.25, 4, 20_000),
    B(20.75, 5, 30_000);

    final double m10;
    final int order;
    final int rows;

    Edition(double m10, int order, int rows) {
        this.m10 = m10;
        this.order = order;
        this.rows = rows;
    }

    Edition other() {
        return this == A ? B : A;
    }

    int cells() {
        return 12 << (2 * order);
    }

    Path map(Path folder) throws IOException {
        return write(
                folder.resolve("simulated-map-" + this), "order,cell,m10", cells(), i -> order + "," + i + "," + m10);
    }

    /** Star i lies on the equator at ra = i / 100, and has this edition's M10 for its G. */
    Path stars(Path folder) throws IOException {
        return write(
                folder.resolve("simulated-stars-" + this),
                "source_id,ra,dec,phot_g_mean_mag",
                rows,
                i -> i + "," + i / 100.0 + ",0," + m10);
    }

    private static Path write(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        return Files.exists(file)
                ? file
                : Files.write(
                        file,
                        Stream.concat(
                                        Stream.of(header),
                                        IntStream.range(0, rows).mapToObj(row))
                                .toList());
    }
}
