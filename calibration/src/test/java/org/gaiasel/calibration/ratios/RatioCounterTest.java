package org.gaiasel.calibration.ratios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gaiasel.calibration.ratios.DeepCatalogue.Quantity;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.testing.Mutants;
import org.gaiasel.udf.internal.Bins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RatioCounterTest {
    private static final double ARCSEC = 1.0 / 3600;

    @TempDir
    Path folder;

    private final List<String> gaia = new ArrayList<>(List.of("ra,dec,phot_g_mean_mag,astrometric_matched_transits"));
    private final List<String> deep = new ArrayList<>(List.of("RAJ2000,DEJ2000,mF606W,F814W"));
    private final List<String> warnings = new ArrayList<>();

    @Test
    void eachPatchPlacesItsUnmatchedSourcesByItsOwnTransformation() throws IOException {
        addField(10.05, 0);
        addField(50.05, -0.6);
        for (double ra : new double[] {10.05, 50.05}) {
            addDeep(ra + 0.0005, 0.06, 21.4, 1); // G = 21.1 in the first field, and 20.5 in the second
        }

        List<String> rows = count(recipe(10_000, 10));

        assertThat(rows)
                .filteredOn(row -> !row.endsWith(",1.0"))
                .containsExactly("20.75,21.1,3,2,0.6666666666666666", "20.75,20.5,3,2,0.6666666666666666");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMatchIsTheCandidateClosestInMagnitudeAndAGaiaSourceWithoutGIsMissing() throws IOException {
        addField(10.05, 0);
        gaia.add("10.051,0.06,17.1,30");
        addDeep(10.051, 0.06, 17.8, 1); // nearer on the sky, at G = 17.5
        addDeep(10.051 + 0.9 * ARCSEC, 0.06, 17.4, 1);
        gaia.add("10.053,0.06,16.1,30");
        addDeep(10.053, 0.06 + 1.1 * ARCSEC, 16.4, 1); // too far
        gaia.add("10.055,0.06,15.5,30");
        addDeep(10.055, 0.06, 16.8, 1); // too different, at G = 16.5
        gaia.add("10.057,0.06,,5");
        addDeep(10.057, 0.06, 19.4, 1);
        gaia.add("10.059,0.06,18.1,30");
        deep.add("10.059,0.06,18.4,99.999"); // no colour

        assertThat(count(recipe(10_000, 10)))
                .startsWith(
                        "20.75,16.1,1,0,0.0",
                        "20.75,16.5,1,0,0.0",
                        "20.75,17.1,1,1,1.0",
                        "20.75,17.5,1,0,0.0",
                        "20.75,19.1,1,0,0.0");
        assertThat(warnings).singleElement().asString().contains("1 rows lack a position, r or i");
    }

    @Test
    void m10IsThatOfTheTracersWithinTheDeepFieldUnderTheThresholdGiven() throws IOException {
        addField(10.05, 0);
        for (int i = 0; i < 100; i++) {
            gaia.add("10.15,0.1," + (19 + i / 100.0) + ",5");
        }

        assertThat(count(recipe(10_000, 10))).allMatch(row -> row.startsWith("20.75,"));
        assertThat(count(recipe(10_000, 7))).allMatch(row -> row.startsWith("20.45,"));
    }

    @Test
    void aCrowdedPatchIsHalvedButNeverBeyondEighths() throws IOException {
        for (int i = 0; i < 16; i++) {
            addField(9.91 + 0.017 * i, 0);
        }

        assertThat(patches(recipe(225, 10))).isEqualTo(1);
        assertThat(patches(recipe(224, 10))).isEqualTo(2);
        assertThat(patches(recipe(1, 10))).isEqualTo(8);
    }

    @Test
    void sourcesMatchAcrossTheFirstMeridianAndThePoleAndEachOnlyOnce() {
        List<GaiaStar> stars = List.of(
                new GaiaStar(359.9999, 60, 20, false),
                new GaiaStar(10, 89.9999, 20, false),
                new GaiaStar(50, 0, 20, false),
                new GaiaStar(50, 0, 20.5, false));
        Crossmatch crossmatch = new Crossmatch(stars, ARCSEC, 1);
        crossmatch.offer(new DeepStar(0, 0.0004, 60, 20, 0));
        crossmatch.offer(new DeepStar(1, 190, 89.9999, 20.01, 0));
        crossmatch.offer(new DeepStar(2, 50, -0.5 * ARCSEC, 20.4, 0));
        crossmatch.offer(new DeepStar(3, 50, 0.5 * ARCSEC, 20.7, 0));

        assertThat(crossmatch.matches())
                .extracting(match ->
                        stars.indexOf(match.gaia()) + " with " + match.deep().number())
                .containsExactlyInAnyOrder("0 with 0", "1 with 1", "3 with 2", "2 with 3");
    }

    @Test
    void aGaiaFileThatCoversOnlyPartOfAPatchIsNoticed() throws IOException {
        addField(10.05, 0);
        for (int i = 0; i < 10; i++) {
            addDeep(10.1, 0.06 + 0.001 * i, 17, 1);
        }
        count(recipe(10_000, 10));

        assertThat(warnings).singleElement().asString().contains("does the Gaia file cover");
    }

    @Test
    void aGaiaRowWithoutAPositionIsNoticed() throws IOException {
        addField(10.05, 0);
        gaia.add(",0.06,17.1,30");
        count(recipe(10_000, 10));

        assertThat(warnings).singleElement().asString().contains("gaia.csv: 1 rows lack a position");
    }

    @Test
    void theDistanceThatVizierAddsToAConeIsNotTakenForR() throws IOException {
        Path file = Files.writeString(folder.resolve("cone.csv"), "_r,RAJ2000,DEJ2000,rmag,imag\n19,10,0,20.5,20\n");
        List<DeepStar> stars = new ArrayList<>();

        new DeepCatalogue(file, ReadOptions.DEFAULT, Map.of()).forEach("Reading", stars::add);

        assertThat(stars).containsExactly(new DeepStar(0, 10, 0, 20.5, 0.5));
    }

    @Test
    void whatCannotBeCountedIsRefusedWithAWayOut() {
        addField(10.05, 0);
        assertThatThrownBy(() -> count(recipe(10_000, 5))).hasMessageContaining("has no tracers");
        assertThatThrownBy(() -> count(recipe(10_000, 6))).hasMessageContaining("--patch-size");
        deep.subList(1, deep.size()).clear();
        deep.add("10.05,0.054,20.1,");
        assertThatThrownBy(() -> count(recipe(10_000, 10))).hasMessageContaining("no row with a position, r and i");
        deep.remove(1);
        addDeep(200, 0, 20, 1);
        assertThatThrownBy(() -> count(recipe(10_000, 10))).hasMessageContaining("do they cover the same sky");
        deep.set(0, "RAJ2000,DEJ2000,mF606W,other");
        assertThatThrownBy(() -> count(recipe(10_000, 10)))
                .hasMessageContainingAll("no column i", "--deep-column i=NAME");
    }

    @Test
    void mutatedBinsAndPatchSizesAreReadOrRefused() {
        assertThat(new Mutants().feed("-15.5:2.35e1:0.25", Bins::parse)).isNotEmpty();
        assertThat(new Mutants().feed("18x7.2", Recipe::grid)).isNotEmpty();
    }

    /** Fourteen tracers from G = 20.1 to 21.4, the brighter with fewer transits. G = r - 0.3 (r - i) + the shift. */
    private void addField(double ra, double shift) {
        for (int i = 0; i < 14; i++) {
            double g = (2010 + 10 * i) / 100.0;
            double colour = 0.1 * (i * 5 % 7);
            gaia.add("%s,%s,%s,%d".formatted(ra + 0.001 * i, 0.054 + 0.001 * (i * 3 % 14), g, 6 + i / 4));
            addDeep(ra + 0.001 * i, 0.054 + 0.001 * (i * 3 % 14), g + 0.3 * colour - shift, colour);
        }
    }

    private void addDeep(double ra, double dec, double r, double colour) {
        deep.add("%s,%s,%s,%s".formatted(ra, dec, r, r - colour));
    }

    private static Recipe recipe(int splitAt, int maxTransits) {
        return new Recipe(Recipe.grid("18x7.2"), splitAt, 1, 1, Bins.parse("15:23:0.2"), maxTransits, 5);
    }

    private long patches(Recipe recipe) throws IOException {
        return lines(recipe).stream()
                .map(line -> line.substring(0, line.indexOf(',')))
                .distinct()
                .count();
    }

    /** Returns m10, g, n_deep, n_matched and ratio of each row. */
    private List<String> count(Recipe recipe) throws IOException {
        return lines(recipe).stream()
                .map(line -> line.split(",", -1))
                .map(cells -> Float.parseFloat(cells[1]) + ","
                        + String.join(",", List.of(cells).subList(2, 6)))
                .toList();
    }

    private List<String> lines(Recipe recipe) throws IOException {
        Progress progress = Progress.warningsTo(warnings::add);
        ReadOptions options = ReadOptions.DEFAULT.reportingTo(progress);
        DeepCatalogue catalogue =
                new DeepCatalogue(Files.write(folder.resolve("deep.csv"), deep), options, Map.of(Quantity.R, "mF606W"));
        new RatioCounter(recipe, progress)
                .count(Files.write(folder.resolve("gaia.csv"), gaia), options, catalogue)
                .writeRatios(folder.resolve("ratios.csv"), OutputFormat.CSV);
        List<String> lines = Files.readAllLines(folder.resolve("ratios.csv"));
        assertThat(lines.get(0)).startsWith("patch,m10,g,n_deep,n_matched,ratio,");
        return lines.subList(1, lines.size());
    }
}
