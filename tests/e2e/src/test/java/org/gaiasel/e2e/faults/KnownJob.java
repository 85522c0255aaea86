package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.LongSummaryStatistics;

/** A job whose result is known: the numbers from 0, each once, beside one edition's M10. */
enum KnownJob {
    LOCAL_JOB("SELECT hpx + x AS n, m10 FROM gaiasel.m10_hpx7, TAP_UPLOAD.m WHERE hpx < 50000", 50_000),
    GATEWAY_JOB("SELECT n + x AS n, gaiasel_m10(ra, dec) FROM " + FarStars.TABLE + ", TAP_UPLOAD.m", FarStars.ROWS);

    private final String adql;
    private final int rowsOfTable;

    KnownJob(String adql, int rowsOfTable) {
        this.adql = adql;
        this.rowsOfTable = rowsOfTable;
    }

    /** Returns the job's path. */
    String submit(Tap tap) {
        return Tap.jobOf(tap.upload("/async", adql, "x\n0\n" + rowsOfTable + "\n"));
    }

    /** Waits for the end, and returns whether there is a result. It must be whole, or else the job must say to try again. */
    boolean check(Tap tap, String job) {
        if (!tap.awaitEnd(job).equals("COMPLETED")) {
            assertThat(tap.get(job).body()).contains("type=\"transient\"");
            assertThat(tap.get(job + "/results/result").statusCode()).isEqualTo(404);
            return false;
        }
        List<String> rows = Tap.rows(tap.get(job + "/results/result"));
        LongSummaryStatistics numbers = rows.stream()
                .mapToLong(row -> Long.parseLong(row, 0, row.indexOf(','), 10))
                .summaryStatistics();
        long count = 2L * rowsOfTable;
        assertThat(numbers.getCount()).isEqualTo(count);
        assertThat(numbers.getSum()).isEqualTo(count * (count - 1) / 2);
        assertThat(rows.stream().map(row -> row.substring(row.indexOf(',') + 1)).distinct())
                .singleElement()
                .isIn("" + Edition.A.m10, "" + Edition.B.m10);
        return true;
    }
}
