package org.gaiasel.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DuckDB, whose reader of Parquet shares no code with ours, reads what we write. */
class ParquetOutputTest {
    @TempDir
    Path folder;

    private Path written(Sample sample) throws IOException {
        return Files.write(folder.resolve("table.parquet"), sample.as(OutputFormat.PARQUET));
    }

    private static List<String> duckDb(String query, Path file) throws SQLException {
        List<String> lines = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query.replace("FILE", "'" + file + "'"))) {
            while (result.next()) {
                lines.add(result.getString(1));
            }
        }
        return lines;
    }

    @Test
    void keepsEveryType() throws IOException, SQLException {
        Path file = written(Sample.EVERY_TYPE);

        assertThat(duckDb("SELECT column_type FROM (DESCRIBE FROM FILE)", file))
                .containsExactly(
                        ("BOOLEAN SMALLINT INTEGER BIGINT FLOAT DOUBLE VARCHAR VARCHAR VARCHAR TIMESTAMP BLOB BOOLEAN[] SMALLINT[]"
                                        + " INTEGER[] BIGINT[] FLOAT[] DOUBLE[] INTEGER")
                                .split(" ", -1));
        assertThat(duckDb(
                        "SELECT concat_ws('|', flag, short, int, source_id, g, double, unicode, code, time, bytes, flags::text,"
                                + " shorts::text, ints::text, longs::text, floats::text, point::text, row) FROM FILE",
                        file))
                .containsExactly(
                        "true|7|8|4295806720123456789|20.1|0.1|ω Cen|ab|2016-01-01 12:00:00|\\x01\\xFF|[true, false]|[1, 2, 3]"
                                + "|[1, 2, 3, 4, 5, 6]|[4295806720123456789]|[1.5, nan]|[310.5, -27.5]|0",
                        "1",
                        "false|-32768|-2147483648|-9223372036854775808|-inf|5e-324|星|abcd|1999-12-31 23:59:59.123456|\\x00|[false]"
                                + "|[32767]|[6, 5, 4, 3, 2, -2147483648]|[9223372036854775807, -1]|[3.4028235e+38]|[0.0, 90.0]|2");
    }

    @Test
    void describesItsColumnsAsVoParquetAsks() throws IOException, SQLException {
        Path file = written(Sample.EVERY_TYPE);
        List<String> values = duckDb(
                "SELECT decode(value) FROM parquet_kv_metadata(FILE) WHERE decode(key) LIKE 'IVOA.VOTable-Parquet.%' ORDER BY key",
                file);

        assertThat(values.get(0))
                .contains("<INFO name=\"map\"", "unit=\"mag\" ucd=\"phot.mag\"")
                .doesNotContain("<DATA");
        assertThat(values.get(1)).isEqualTo("1.0");
        try (Rows rows = TableFile.open(file)) {
            for (int column : new int[] {4, 9, 13, 16}) {
                assertThat(rows.columns().get(column))
                        .isEqualTo(Sample.EVERY_TYPE.columns().get(column));
            }
        }
    }

    @Test
    void dividesManyRowsIntoGroupsWhoseRangesAreTrue() throws IOException, SQLException {
        String filler = "x".repeat(1000);
        Path file = written(new Sample(
                List.of(
                        Column.of("n", DataType.LONG),
                        Column.of("s", DataType.TEXT),
                        Column.of("a", DataType.INT_ARRAY)),
                LongStream.range(0, 40_000)
                        .mapToObj(
                                n -> new Object[] {n % 10 == 9 ? null : n - 7, filler + n / 100, new int[(int) n % 3]})
                        .toList()));

        assertThat(duckDb("SELECT num_row_groups > 1 FROM parquet_file_metadata(FILE)", file))
                .containsExactly("true");
        assertThat(duckDb(
                        "SELECT concat_ws(' ', count(*), count(n), min(n), max(n), count(DISTINCT s), sum(len(a)), count(a)) FROM FILE",
                        file))
                .containsExactly("40000 36000 -7 39991 400 39999 40000");
        assertThat(duckDb("SELECT s[1001:] FROM FILE WHERE n = 30000", file)).containsExactly("300");
    }

    @Test
    void aTableWithNoRowsKeepsItsColumns() throws IOException, SQLException {
        Path file = written(new Sample(Sample.EVERY_TYPE.columns(), List.of()));

        assertThat(duckDb("SELECT count(point) FROM FILE", file)).containsExactly("0");
    }
}
