package org.gaiasel.formats.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.ByteArrayDataSource;

/** What we write, as read by the libraries under TOPCAT and pyvo. */
class RoundTripTest {
    private static final Logger STIL_LOG = Logger.getLogger("uk.ac.starlink");

    @BeforeAll
    static void quietenStil() {
        STIL_LOG.setLevel(Level.SEVERE);
    }

    @ParameterizedTest
    @EnumSource(names = {"VOTABLE", "VOTABLE_TD", "FITS", "ECSV"})
    void stilReadsEveryType(OutputFormat format) throws IOException {
        StarTable table = read(Sample.EVERY_TYPE, format);

        assertThat(table.getRowCount()).isEqualTo(3);
        for (int row : new int[] {0, 2}) {
            Object[] expected = Sample.EVERY_TYPE.rows().get(row).clone();
            Object[] found = table.getRow(row);
            expected[9] = row == 0 ? "2016-01-01T12:00:00" : "1999-12-31T23:59:59.123456";
            expected[10] = row == 0 ? new short[] {1, 255} : new short[] {0}; // Java has no unsigned byte
            if (format == OutputFormat.FITS || format == OutputFormat.ECSV) {
                expected[7] = found[7] = null; // STIL reads these two as ASCII
            }
            assertThat(found).isEqualTo(expected);
        }
        assertThat(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 15))
                .allSatisfy(column -> assertThat(Tables.isBlank(table.getCell(1, column)))
                        .as("column " + column)
                        .isTrue());

        ColumnInfo g = table.getColumnInfo(4);
        assertThat(List.of(g.getName(), g.getUnitString(), g.getUCD(), g.getDescription()))
                .containsExactly("g", "mag", "phot.mag", Sample.AWKWARD.repeat(4));
        assertThat(table.getColumnInfo(13).getShape()).containsExactly(3, 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"VOTABLE", "VOTABLE_TD", "FITS", "ECSV"})
    void aTableOfManyBuffersKeepsEveryBit(OutputFormat format) throws IOException {
        Random random = new Random(1);
        List<Object[]> rows = Stream.generate(() -> new Object[] {
                    random.nextInt(5) == 0 ? null : random.nextLong(),
                    Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000),
                    Math.scalb(random.nextFloat(), random.nextInt(200) - 100),
                    "x".repeat(1 + random.nextInt(9)),
                    random.ints(1 + random.nextInt(4)).toArray()
                })
                .limit(10_000)
                .toList();
        List<Column> columns = Stream.of(
                        DataType.LONG, DataType.DOUBLE, DataType.FLOAT, DataType.TEXT, DataType.INT_ARRAY)
                .map(type -> Column.of(type.name(), type))
                .toList();

        StarTable table = read(new Sample(columns, rows), format);

        assertThat(table.getRowCount()).isEqualTo(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertThat(table.getRow(i)).isEqualTo(rows.get(i));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VOTABLE", "VOTABLE_TD", "FITS", "ECSV"})
    void aTableWithNoRowsKeepsItsColumns(OutputFormat format) throws IOException {
        StarTable table = read(new Sample(Sample.EVERY_TYPE.columns(), List.of()), format);

        assertThat(table.getRowCount()).isZero();
        assertThat(table.getColumnCount()).isEqualTo(18);
    }

    @Test
    void astropyReadsEveryType(@TempDir Path folder) throws IOException, URISyntaxException {
        String python = Outside.python("astropy");
        for (OutputFormat format : OutputFormat.values()) {
            Files.write(folder.resolve(format.name()), Sample.EVERY_TYPE.as(format));
        }
        Path script = Path.of(getClass().getResource("read_every_type.py").toURI());

        assertThat(Run.of(python, script.toString(), folder.toString()).output().lines())
                .containsExactly("VOTABLE", "VOTABLE_TD", "FITS", "ECSV", "CSV", "TSV", "JSON");
    }

    private static StarTable read(Sample sample, OutputFormat format) throws IOException {
        return Tables.randomTable(new StarTableFactory()
                .makeStarTable(
                        new ByteArrayDataSource("sample", sample.as(format)),
                        format.aliases().get(0).split("/", -1)[0]));
    }
}
