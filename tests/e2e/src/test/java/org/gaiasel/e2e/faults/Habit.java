package org.gaiasel.e2e.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one kind of client does, and what it must get. The catalogue is edition A, and the map is either. */
enum Habit {
    LOOKUP {
        @Override
        boolean act(Tap tap, Random random) {
            int id = random.nextInt(Edition.A.rows);
            String adql = "SELECT source_id, ra, gaiasel_m10(ra, dec) FROM gaiadr3.gaia_source WHERE source_id = " + id;
            return isServed(
                    tap.sync(adql),
                    rows -> assertThat(rows).singleElement().isIn(eitherMap(id + "," + id / 100.0 + ",%s")));
        }
    },
    CONE {
        /** The stars are 0.01 degrees apart, so 101 of them lie within 0.505 of any one. */
        @Override
        boolean act(Tap tap, Random random) {
            int ra = 1 + random.nextInt(190);
            String adql = "SELECT COUNT(*), MIN(source_id), MAX(source_id), " + M10_RANGE
                    + " FROM gaiadr3.gaia_source WHERE DISTANCE(ra, dec, %d, 0) < 0.505".formatted(ra);
            return isServed(
                    tap.sync(adql),
                    rows -> assertThat(rows)
                            .singleElement()
                            .isIn(eitherMap("101," + (100 * ra - 50) + "," + (100 * ra + 50) + ",%1$s,%1$s")));
        }
    },
    UPLOAD {
        @Override
        boolean act(Tap tap, Random random) {
            int count = 1 + random.nextInt(3000);
            return isServed(tap.upload("/sync", OF_UPLOAD, positions(count)), rows -> checkUpload(rows, count));
        }
    },
    JOB {
        @Override
        boolean act(Tap tap, Random random) {
            int count = 1 + random.nextInt(3000);
            HttpResponse<String> creation = tap.upload("/async", OF_UPLOAD, positions(count));
            if (isRefused(creation)) {
                return false;
            }
            String job = Tap.jobOf(creation);
            // One job in four is deleted wherever it has got to.
            if (random.nextInt(4) > 0) {
                tap.get(job + "?WAIT=30");
                assertThat(tap.awaitEnd(job)).isEqualTo("COMPLETED");
                checkUpload(Tap.rows(tap.get(job + "/results/result")), count);
            }
            tap.delete(job);
            return true;
        }
    },
    SLOW_READER {
        @Override
        boolean act(Tap tap, Random random) throws IOException {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            try (Socket socket = tap.open(
                    "SELECT gaiasel_m10(0, 0), gaiasel_m10_by_id(hpx * 35184372088832), hpx FROM gaiasel.m10_hpx7")) {
                InputStream in = socket.getInputStream();
                for (byte[] some = in.readNBytes(1 << 16); some.length > 0; some = in.readNBytes(1 << 16)) {
                    all.writeBytes(some);
                    Await.millis(random.nextInt(40));
                }
            }
            String[] answer = all.toString(UTF_8).split("\r\n\r\n", 2);
            if (answer[0].contains(" 503 ")) {
                assertThat(answer[0]).contains("Retry-After: ");
                return false;
            }
            Map<String, Long> counts = answer[1]
                    .lines()
                    .skip(1)
                    .collect(groupingBy(row -> row.substring(0, row.lastIndexOf(',')), counting()));
            assertThat(counts.values()).containsExactly(196_608L);
            assertThat(counts.keySet()).singleElement().isIn(eitherMap("%1$s,%1$s"));
            return true;
        }
    },
    HANG_UP {
        /** In the queue, during a long query, or in the middle of a large result. */
        @Override
        boolean act(Tap tap, Random random) throws IOException {
            try (Socket socket = tap.open(
                    random.nextBoolean() ? Tap.ENDLESS : "SELECT * FROM gaiasel.m10_hpx7, gaiasel.m10_cells")) {
                Await.millis(random.nextInt(3000));
            }
            return true;
        }
    };

    private static final String M10_RANGE = "MIN(gaiasel_m10(ra, dec)), MAX(gaiasel_m10(ra, dec))";
    static final String OF_UPLOAD = "SELECT COUNT(*), SUM(n), " + M10_RANGE + " FROM TAP_UPLOAD.m";

    /** Returns false if the service was too busy. */
    abstract boolean act(Tap tap, Random random) throws IOException;

    static String positions(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(n -> n + "," + n % 360 + "," + n % 90 + "\n")
                .collect(joining("", "n,ra,dec\n", ""));
    }

    static void checkUpload(List<String> rows, long count) {
        assertThat(rows).singleElement().isIn(eitherMap(count + "," + count * (count + 1) / 2 + ",%1$s,%1$s"));
    }

    private static List<String> eitherMap(String row) {
        return Stream.of(Edition.values()).map(map -> row.formatted(map.m10)).toList();
    }

    private static boolean isServed(HttpResponse<String> answer, Consumer<List<String>> check) {
        if (isRefused(answer)) {
            return false;
        }
        check.accept(Tap.rows(answer));
        return true;
    }

    private static boolean isRefused(HttpResponse<String> answer) {
        if (answer.statusCode() == 503) {
            assertThat(answer.body()).contains("busy");
            assertThat(answer.headers().firstValue("Retry-After")).isPresent();
        }
        return answer.statusCode() == 503;
    }
}
