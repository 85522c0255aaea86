package org.gaiasel.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaiasel.formats.table.Read.row;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Mutants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zips, and the workbooks that are zips too. */
class ZipTest {
    private static final byte[] CSV = "ra,dec\n45.125,-0.5\n".getBytes(UTF_8);
    private static final ReadOptions UPLOAD = ReadOptions.DEFAULT.limitedTo(100_000);

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] workbook(String rows, String texts) throws IOException {
        return zip(Map.of(
                "xl/workbook.xml", "<workbook><sheet name='a' r:id='1'/></workbook>".getBytes(UTF_8),
                "xl/_rels/workbook.xml.rels", "<R><R Id='1' Type='/worksheet' Target='a.xml'/></R>".getBytes(UTF_8),
                "xl/sharedStrings.xml", texts.getBytes(UTF_8),
                "xl/a.xml", ("<worksheet><sheetData>" + rows + "</sheetData></worksheet>").getBytes(UTF_8)));
    }

    @Test
    void readsTheOneTableAmongNotes() throws IOException {
        for (byte[] table : List.of(CSV, Read.gzipped(CSV))) {
            Read read = Read.of(
                    zip(Map.of("d/a.csv", table, "d/README.md", CSV, "__MACOSX/d/._a.csv", CSV, "d/", CSV)), UPLOAD);

            assertThat(read.rows()).containsExactly(row(45.125, -0.5));
            assertThat(read.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"astropy-mask.parquet,", "astropy-mask.hdf5,", "two.fits,STARS"})
    void readsAnyFormatInAZip(String name, String table) throws IOException {
        assertThat(Read.of(zip(Map.of(name, OtherWritersTest.bytes(name))), ReadOptions.DEFAULT.selecting(table))
                        .rows())
                .isEqualTo(OtherWritersTest.STARS);
    }

    @Test
    void asksWhichOfSeveral() throws IOException {
        byte[] zip = zip(Map.of("d/a.csv", CSV, "d/b.csv", "n\n7\n".getBytes(UTF_8)));

        assertThatThrownBy(() -> Read.of(zip)).hasMessageContainingAll("--select", "1 \"d/a.csv\", 2 \"d/b.csv\"");
        for (String table : List.of("2", "b.csv", "d/b.csv")) {
            assertThat(Read.of(zip, ReadOptions.DEFAULT.selecting(table)).rows())
                    .containsExactly(row(7));
        }
    }

    @Test
    void findsTheReadMeOfATable() throws IOException {
        byte[] zip = zip(Map.of(
                "ReadMe", FixedWidthTest.READ_ME.getBytes(UTF_8), "table2.dat", FixedWidthTest.ROWS.getBytes(UTF_8)));

        assertThat(Read.of(zip, UPLOAD).values("Gmag")).containsExactly(17.5, null);
    }

    @Test
    void checksWhatItInflates() throws IOException {
        byte[] zip = zip(Map.of("a.csv", CSV));
        assertThat(new Mutants()
                        .feed(zip, mutant -> assertThat(Read.of(mutant).rows()).containsExactly(row(45.125, -0.5))))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error).hasMessageStartingWith("stars"));

        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16]++;
        assertThatThrownBy(() -> Read.of(zip)).hasMessageContaining("CRC");
    }

    @Test
    void keepsToALimitHoweverTheBytesAreMultiplied(@TempDir Path folder) throws IOException {
        byte[] large = ("n\n" + "1\n".repeat(40_000)).getBytes(UTF_8);
        Path two = Files.write(folder.resolve("two"), zip(Map.of("a", large, "b", Read.gzipped(large))));
        byte[] repeated = workbook(
                "<row><c t='s'><v>0</v></c></row>".repeat(200), "<sst><si><t>" + "x".repeat(1000) + "</t></si></sst>");
        byte[] many = zip(IntStream.range(0, 1001).boxed().collect(Collectors.toMap(String::valueOf, i -> CSV)));

        assertThat(new Input(two, "two", ReadOptions.DEFAULT).inflatedSize()).isEqualTo(2L * large.length);
        assertThatThrownBy(() -> new Input(two, "two", UPLOAD).inflatedSize())
                .hasMessageContaining("limit of 100000 bytes");
        assertThatThrownBy(() -> Read.of(zip(Map.of("a", large)), UPLOAD.limitedTo(50_000)))
                .hasMessageContaining("limit of 50000 bytes");
        assertThatThrownBy(() -> Read.of(repeated, UPLOAD)).hasMessageContaining("limit of 100000 bytes");
        assertThatThrownBy(() -> Read.of(many, UPLOAD)).hasMessageContaining("limit of 1,000 files");
        assertThatThrownBy(() -> Read.of(zip(Map.of("a", zip(Map.of("b", CSV))))))
                .hasMessageContaining("packed again");
        assertThatThrownBy(() -> Read.of(zip(Map.of("a", OtherWritersTest.bytes("h5py.hdf5"))), UPLOAD))
                .hasMessageContaining("is an HDF5 file");
    }

    @Test
    void holdsOnlySoMuchOfAWorkbook() {
        String first = "<row><c><v>1</v></c></row>";
        String text = "<si><t>" + "x".repeat(1 << 20) + "</t></si>";

        assertThatThrownBy(() -> Read.of(workbook(first, "<sst>" + text.repeat(33) + "</sst>")))
                .hasMessageContaining("limit of 32 MiB");
        assertThatThrownBy(() -> Read.of(workbook("<row><c r='XFD1'><v>1</v></c></row>", "<sst/>")))
                .hasMessageContaining("10,000 columns");
        assertThatThrownBy(() -> Read.of(workbook(first.replace("<row", "<row r='2000000000'"), "<sst/>")))
                .hasMessageContaining("1,048,576 rows");
        assertThatThrownBy(() -> Read.of(workbook(first, "<!DOCTYPE sst [<!ENTITY e 'x'>]><sst>&e;</sst>")))
                .hasMessageContaining("entities");
    }

    @Test
    void aMutatedSheetGivesRowsOrOurOwnError() throws IOException {
        String rows =
                "<row r='1'><c r='A1' t='s'><v>0</v></c><c r='C1' t='inlineStr'><is><r><t>d</t></r><r><t>ec</t></r></is></c></row>"
                        + "<row r='3'><c s='0'><f>1+1</f><v>2</v></c><c r='C3' t='e'><v>#N/A</v></c></row>";
        String texts = "<sst><si><t>r_x0061_</t><rPh><t>x</t></rPh></si></sst>";

        assertThat(Read.of(workbook(rows, texts)).names()).containsExactly("ra", "dec");
        assertThat(Read.of(workbook(rows, texts)).rows()).containsExactly(row(2.0, null));
        assertThat(new Mutants().feed(rows, mutant -> Read.of(workbook(mutant, texts))))
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error).hasMessageStartingWith("stars"));
    }
}
