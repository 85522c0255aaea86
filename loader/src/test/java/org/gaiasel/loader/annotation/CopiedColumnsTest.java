package org.gaiasel.loader.annotation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * CSV and FITS are written by copying what they can. Text in a stated encoding is never copied, and neither is anything
 * into a VOTable, so those show what must come out.
 */
class CopiedColumnsTest {
    private static final List<String> FIELDS = List.of(
            "",
            "0",
            "-0",
            "7",
            "-12",
            "+3",
            "007",
            "-00.5",
            "1.50",
            "5.",
            ".5",
            "-.5",
            "1e5",
            "1.5E-04",
            "1e400",
            "1e",
            "2147483648",
            "9007199254740993",
            "9223372036854775807",
            "9223372036854775808",
            "4295806720000000000",
            "-",
            "--",
            "null",
            "NaN",
            "\"NA\"",
            "inf",
            "True",
            "true",
            "false",
            "truest",
            "\"false\"",
            "\"1.50\"",
            "\"1,5\"",
            "\"\"",
            " 4 ",
            "1 2",
            "=1+1",
            "-x",
            "\"a \"\"b\"\", c\"",
            "#3",
            "é",
            "2020-01-02T03:04:05",
            "2020-01-02",
            "0x10",
            "1f");

    /** Long integers and leading zeros are left out, since every digit of those must stay. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<=,|\n)-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][-+]?\\d{1,2})?(?=,|\n)");

    private final Annotator annotator = new Annotator("even", evenSky(), false);

    @TempDir
    private Path folder;

    private static M10Map evenSky() {
        M10Map.Builder map = M10Map.builder(Model.CG23);
        IntStream.range(0, 12).forEach(face -> map.add(0, face, 20 + face / 10.0));
        return map.build();
    }

    @Test
    void numbersInCsvKeepTheirSpellingAndFormulasAreStillDisarmed() throws IOException {
        Path in = write("ra;dec;phot_g_mean_mag;x;note\r\n10.50;-20;;1.0E-04;=1+1\r\n");

        assertThat(Files.readAllLines(annotate(in, ReadOptions.DEFAULT, "out.csv", null)))
                .containsExactly("ra,dec,phot_g_mean_mag,x,note,m10,completeness", "10.50,-20,,1.0E-04,'=1+1,20.4,");
    }

    @Test
    void anyFieldsInCsvComeOutAsFromTheFullReader() throws IOException {
        Random random = new Random(1);
        for (String field : FIELDS) {
            StringBuilder text = new StringBuilder("ra,dec,phot_g_mean_mag,a,b,c,d\n");
            for (int row = 0; row < 3; row++) {
                String other = FIELDS.get(random.nextInt(FIELDS.size()));
                text.append(
                        row == 1 ? "1.5,2.5,20.5,%1$s,%1$s,%1$s,%2$s\n".formatted(field, other) : "3,-4,21,5,6.5,,7\n");
            }
            assertSameCsv(write(text.toString()), null);
        }
    }

    /** Types are guessed from the first 200,000 fields. */
    @ParameterizedTest
    @ValueSource(strings = {"007,1,6.5", "+007,1,6.5", "1,1,9007199254740993", "1.0,1,6.5", "1,1,é", "1,1,1e400"})
    void aLateFieldOfAnotherKindComesOutAsFromTheFullReader(String late) throws IOException {
        String rest = ",".repeat(994);
        String names =
                String.join("", IntStream.range(0, 994).mapToObj(i -> ",c" + i).toList());
        Path in = write("ra,dec,phot_g_mean_mag,a,b,x" + names + "\n" + ("3,4,21,5,6,7.5" + rest + "\n").repeat(201)
                + "3,4,21,null,NA,--" + rest + "\n3,4,21," + late + rest + "\n");
        assertSameCsv(in, null);
    }

    @Test
    void realRowsComeOutAsFromTheFullReader() throws IOException {
        assertSameCsv(Outside.shared("data/dr3_cone.csv.gz"), new Thinning(7, null));
        assertSameCsv(Outside.shared("data/dr3_one_row.ecsv"), null);
        assertSameFits(Outside.shared("data/edr3_allsky.fits"), null);
        assertSameFits(Outside.shared("data/dr3_one_row.fits"), null);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fitsColumnsKeepHowTheyAreStored(boolean thins) throws IOException {
        Path in = oddlyStoredFits();
        assertSameFits(in, thins ? new Thinning(7, null) : null);

        assertThat(Files.readString(folder.resolve("out.fits"), ISO_8859_1))
                .contains(card("TZERO4", "9223372036854775808"), card("TFORM7", "'8A'"))
                .doesNotContain("TNULL1", "CHECKSUM")
                .matches(text -> text.length() % 2880 == 0);
    }

    private Path oddlyStoredFits() throws IOException {
        int rows = 40;
        List<String> cards = List.of(
                "XTENSION 'BINTABLE' BITPIX 8 NAXIS 2 NAXIS1 55 NAXIS2 40 PCOUNT 0 GCOUNT 1 TFIELDS 8",
                "TTYPE1 'ra' TFORM1 'D' TNULL1 0 TTYPE2 'dec' TFORM2 'D' TUNIT2 'deg'",
                "TTYPE3 'phot_g_mean_mag' TFORM3 'I' TSCAL3 0.001 TZERO3 10 TNULL3 -1",
                "TTYPE4 'unsigned' TFORM4 'K' TZERO4 9223372036854775808 TTYPE5 'grid' TFORM5 '4E' TDIM5 '(2,2)'",
                "TTYPE6 'count' TFORM6 'J' TNULL6 3 TTYPE7 'name' TFORM7 '8A' TTYPE8 'flag' TFORM8 'L' CHECKSUM 'old'");
        ByteBuffer file = ByteBuffer.allocate(3 * 2880);
        file.put(header("SIMPLE T BITPIX 8 NAXIS 0 EXTEND T")).put(header(String.join(" ", cards)));
        for (int row = 0; row < rows; row++) {
            file.putDouble(row == 5 ? Double.NaN : row * 9).putDouble(row * 4 - 80);
            file.putShort((short) (row == 7 ? -1 : 9500 + row * 40)).putLong(Long.MIN_VALUE + row);
            file.putFloat(row).putFloat(Float.NaN).putFloat(2).putFloat(3).putInt(row % 5);
            file.put(String.format(Locale.ROOT, "star %-3d", row).getBytes(ISO_8859_1));
            file.put((byte) "TF\0".charAt(row % 3));
        }
        return Files.write(folder.resolve("in"), file.array());
    }

    private static byte[] header(String keysAndValues) {
        String[] words = keysAndValues.split(" ", -1);
        StringBuilder cards = new StringBuilder();
        for (int i = 0; i < words.length; i += 2) {
            cards.append(card(words[i], words[i + 1]));
        }
        return "%-2880s".formatted(cards + "END").getBytes(ISO_8859_1);
    }

    private static String card(String keyword, String value) {
        return "%-80s".formatted((value.startsWith("'") ? "%-8s= %s" : "%-8s= %20s").formatted(keyword, value));
    }

    private void assertSameCsv(Path in, Thinning thinning) throws IOException {
        assertThat(csv(in, ReadOptions.DEFAULT, thinning))
                .isEqualTo(csv(in, ReadOptions.DEFAULT.encodedAs(UTF_8), thinning));
    }

    /** Returns what is written, with one spelling for each number, or else the message of the fault. */
    private String csv(Path in, ReadOptions options, Thinning thinning) throws IOException {
        try {
            return NUMBER.matcher(Files.readString(annotate(in, options, "out.csv", thinning)))
                    .replaceAll(number -> Double.valueOf(Double.parseDouble(number.group()) + 0.0)
                            .toString());
        } catch (GaiaselException e) {
            return e.getMessage();
        }
    }

    private void assertSameFits(Path in, Thinning thinning) throws IOException {
        assertThat(values(annotate(in, ReadOptions.DEFAULT, "out.fits", thinning)))
                .isNotEmpty()
                .containsExactlyElementsOf(values(annotate(in, ReadOptions.DEFAULT, "out.vot", thinning)));
    }

    private static List<Object[]> values(Path file) {
        try (Rows rows = TableFile.open(file)) {
            List<Object[]> values = new ArrayList<>();
            while (rows.next()) {
                values.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::get)
                        .toArray());
            }
            return values;
        }
    }

    private Path annotate(Path in, ReadOptions options, String name, Thinning thinning) throws IOException {
        Path out = folder.resolve(name);
        AnnotateOptions wanted = new AnnotateOptions(null, null, null, thinning);
        annotator.annotate(in, options, wanted, out, OutputFormat.ofFile(out).orElseThrow());
        return out;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("in"), text);
    }
}
