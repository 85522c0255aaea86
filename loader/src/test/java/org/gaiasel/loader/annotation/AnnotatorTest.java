package org.gaiasel.loader.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.loader.map.MapSources;
import org.gaiasel.testing.Outside;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotatorTest {
    /** The cell at the north pole with its published M10, for which gaiaunlimited prints 0.72350425 at G = 21. */
    private static final Annotator POLE = new Annotator(
            "pole", M10Map.builder(Model.CG23).add(7, 16383, 20.9985).build(), false);

    @TempDir
    private Path folder;

    private Path annotate(String text, String target) throws IOException {
        Path output = folder.resolve(target);
        POLE.annotate(
                Files.writeString(folder.resolve("in"), text),
                ReadOptions.DEFAULT,
                output,
                OutputFormat.ofFile(output).orElseThrow());
        return output;
    }

    private static List<List<Object>> values(Path file) {
        List<List<Object>> values = new ArrayList<>();
        try (Rows rows = TableFile.open(file)) {
            while (rows.next()) {
                values.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::get)
                        .toList());
            }
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource({
        "dr3_cone.csv.gz, out.csv.gz, '', 2387, 0.9236718",
        "dr3_cone.csv.gz, out.tsv, ra l, 2387, 0.9236718",
        "edr3_allsky.fits, out.vot, '', 997, 0.9311214",
        "edr3_allsky.fits, out.fits, ra, 997, 0.9311214"
    })
    void givesTheExpectedMeanFromEachKindOfPosition(String file, String target, String hidden, int count, double mean)
            throws IOException {
        Path input = Outside.shared("data/" + file);
        Path output = folder.resolve(target);
        M10Map map = MapSources.standard(Progress.warningsTo(warning -> {}))
                .read(Outside.shared("data/m10_order6.hdf5").toString())
                .map();
        Map<Role, String> roles = hidden.isEmpty()
                ? Map.of()
                : hidden.equals("ra") ? Map.of(Role.RA, "") : Map.of(Role.RA, "", Role.L, "");

        new Annotator("order6", map, false)
                .annotate(
                        input,
                        ReadOptions.DEFAULT.naming(roles),
                        output,
                        OutputFormat.ofFile(output).orElseThrow());

        List<List<Object>> rows = values(output);
        int width = rows.get(0).size();
        List<Double> completeness = rows.stream()
                .map(row -> (Double) row.get(width - 1))
                .filter(Objects::nonNull)
                .toList();
        assertThat(completeness).hasSize(count);
        assertThat(completeness.stream().mapToDouble(s -> s).sum() / count).isCloseTo(mean, within(1e-6));
        assertThat(rows.stream().map(row -> row.subList(0, width - 2)).toList()).isEqualTo(values(input));
    }

    @Test
    void leavesEveryOtherValueAsItWas() throws IOException {
        List<String> lines = Files.readAllLines(annotate("""
                source_id,ra,dec,phot_g_mean_mag,ruwe,code
                Gaia DR3 4295806720123456789,03:00:00,+89:59:00,21.0,1.23456789012,007
                Gaia DR3 7,03:00:00,-00:12:34,21.0,,"a,b"
                """, "out.csv"));

        assertThat(lines.get(0)).endsWith(",code,m10,completeness");
        assertThat(lines.get(1))
                .startsWith("Gaia DR3 4295806720123456789,03:00:00,+89:59:00,21.0,1.23456789012,007,20.9985,0.723");
        assertThat(lines.get(2)).isEqualTo("Gaia DR3 7,03:00:00,-00:12:34,21.0,,\"a,b\",,");
    }

    @Test
    void declaresTextAsUnicodeWhenItTurnsOutToBe() throws IOException {
        Path output = annotate("""
                # %ECSV 1.0
                # ---
                # datatype: [{name: Source, datatype: int64}, {name: Gmag, datatype: float32}, {name: name, datatype: string}]
                Source Gmag name
                4295806720 21 Bételgeuse
                """, "out.vot");

        try (Rows rows = TableFile.open(output)) {
            assertThat(rows.columns().get(2).type()).isEqualTo(DataType.UNICODE_TEXT);
        }
        assertThat(values(output).get(0)).startsWith(4295806720L, 21f, "Bételgeuse");
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path stars = Files.writeString(folder.resolve("stars.csv"), "ra,dec,g\n1,2,3\n");
        Annotator annotator =
                new Annotator("one", M10Map.builder(Model.CG23).add(0, 0, 21).build(), true);

        assertThatThrownBy(() ->
                        annotator.annotate(stars, ReadOptions.DEFAULT, folder.resolve("./stars.csv"), OutputFormat.CSV))
                .hasMessageContaining("is the file being read");
        assertThat(stars).hasContent("ra,dec,g\n1,2,3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ra,dec/1,2                  | no column for the G magnitude
            ra,g/1,2                    | no columns for ra and dec, or l and b, or source_id
            ra,dec,g,M10/1,2,3,4        | already has a column M10
            ra,dec,g/1,2,3/1,200,3      | line 3, column dec: 200.0 is beyond 90 degrees
            source_id,g/-5,20           | line 2, column source_id: source_id -5 is outside
            """)
    void aFaultLeavesAnEarlierOutputAlone(String lines, String message) throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "earlier");

        assertThatThrownBy(() -> annotate(lines.replace('/', '\n'), "out.csv")).hasMessageContaining(message);

        assertThat(output).hasContent("earlier");
    }
}
