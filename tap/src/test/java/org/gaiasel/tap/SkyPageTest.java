package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.internal.samples.BinCounts;
import org.gaiasel.udf.internal.samples.BinEdges;
import org.gaiasel.udf.internal.samples.CountedSample;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class SkyPageTest extends InBrowser {
    private static final Model OTHER =
            new Model("other", 1, 0.2, 0.8, 0.002, 0.25, -0.05, 0.001, 0.2, 0.3, 20.1, 0.02, 19, 21, 12);
    private static final List<Long> YELLOW = List.of(0xfdL, 0xe7L, 0x25L, 0xffL);
    private static final List<Long> PURPLE = List.of(0x44L, 0x01L, 0x54L, 0xffL);
    private static final List<Long> GREY = List.of(0xb4L, 0xb4L, 0xb4L, 0xffL);

    @BeforeAll
    void loadMaps() {
        archive.loadMap("even", false);
        load(MARKUP, chequered(), true);
        load("patch", M10Map.builder(Model.CG23).add(7, 0, 21.5).build(), false);
        // Cell 4 of order 0 lies around (0, 0), and the Galactic centre is in cell 7.
        SampleGrid grid = new SampleGrid(
                0, false, BinEdges.of("G", new double[] {10, 11, 12}), BinEdges.of("g_rp", new double[] {0, 1, 2}));
        BinCounts.Collector counts = new BinCounts.Collector(grid, 0);
        counts.add(7, 0, 1, 99_998, 99_998);
        counts.add(7, 1, 1, 8, 0);
        counts.add(4, 0, 1, 2, 1);
        new Samples(archive.database().jdbi())
                .store(
                        new NamedSample(
                                MARKUP,
                                new SampleOrigin("t", "x < 1", true, null, null),
                                new CountedSample(counts.finish(), SampleFootprint.WHOLE_SKY, Estimate.BETA)),
                        false);
    }

    /** No two cells are alike, and the last is a hole. */
    private static M10Map chequered() {
        M10Map.Builder map = M10Map.builder(OTHER);
        for (int cell = 0; cell < 767; cell++) {
            map.add(3, cell, 19.2 + 0.002 * cell);
        }
        return map.build();
    }

    /** gaiaunlimited's documentation gives 0.72350425 at G = 21 where M10 is 20.9985. */
    @Test
    void theSliderColoursTheSkyAndMovesAlongTheCurveWithoutARequest() {
        open();
        assertThat(browser.await("#completeness", "%")).isEqualTo("72.4%");
        assertThat(browser.texts("#curve .completeness")).hasSize(1);
        List<String> requests = requests();

        browser.find("#g").sendKeys(Keys.HOME);
        assertThat(browser.text("#bar-label")).isEqualTo("Completeness at G = 15.00");
        assertThat(browser.text("#completeness")).isEqualTo("100.0%");
        assertThat(colourAt(0.5, 0.5)).isEqualTo(YELLOW);
        browser.press(Keys.END);
        assertThat(browser.text("#completeness")).isEqualTo("0.0%");
        assertThat(colourAt(0.5, 0.5)).isEqualTo(PURPLE);

        assertThat(requests()).isEqualTo(requests).allMatch(url -> url.startsWith(service.tapUrl() + "/"));
        assertThat(browser.find("#sky-simulated").isDisplayed()).isFalse();
    }

    /** The percentiles of Beta(1, 9) are 1 - (1 - p)^(1/9). */
    @Test
    void aSampleIsShownInItsBinsWithItsIntervalAtAPosition() {
        open();
        browser.choose("#sample", MARKUP + " (simulated)");
        browser.await("#bar-label", "Fraction at G = 10 to 11, g_rp = 1 to 2");
        assertThat(colourAt(0.5, 0.5)).isEqualTo(YELLOW);
        assertThat(browser.find("#sky-simulated").isDisplayed()).isTrue();
        assertThat(browser.find("#m10").isDisplayed()).isFalse();

        browser.find("#sample-g").sendKeys(Keys.END);
        assertThat(browser.await("#interval", "18.4")).isEqualTo("1.9–18.4%");
        assertThat(browser.text("#fraction")).isEqualTo("10.0%");
        browser.find("#sample-colour").sendKeys(Keys.HOME);
        browser.await("#bar-label", "g_rp = 0 to 1");
        browser.await("#counts", "no value");
        assertThat(colourAt(0.5, 0.5)).isEqualTo(GREY);

        browser.choose("#sample", "None: all of Gaia");
        browser.await("#bar-label", "Completeness");
        assertThat(browser.await("#completeness", "%")).isEqualTo("72.4%");
    }

    @Test
    void aClickFindsTheGalacticCentreInTheMiddleAndLongitudeGrowsToTheLeft() {
        open();
        clickOnTheEquator(0.5);
        awaitPlace(0, 266.405, -28.936, 0.5);
        browser.choose("#frame", "ICRS");
        awaitSky();
        clickOnTheEquator(0.25);
        awaitPlace(0, 90, 0, 0.5);
    }

    /** The Galactic centre, and the two frames' poles. */
    @Test
    void positionsAreTypedInDegreesSexagesimalOrGalactic() {
        open();
        Map.of(
                        "l=0 b=0", "ra 266.405, dec -28.936",
                        "17h45m37.2s −28°56′10″", "ra 266.405, dec -28.936",
                        "192.85948,+27.12825", "b 90.000",
                        "0 90", "l 122.932, b 27.128",
                        "01:00:00 -00:30:00", "ra 15.000, dec -0.500",
                        "-10 1e1", "ra 350.000, dec 10.000")
                .forEach((typed, shown) -> {
                    browser.run("document.getElementById('place').textContent = ''; return true");
                    type(typed);
                    browser.await("#place", shown);
                });

        type("-30 270");
        assertThat(browser.text("#position-fault")).isEqualTo("270 is beyond 90 degrees; are the two swapped?");
        type(MARKUP);
        assertThat(browser.text("#position-fault")).startsWith("That is not a position");
    }

    @Test
    void theKeyboardAloneChoosesAMapMovesAndZooms() {
        open();
        browser.tabTo("#map");
        browser.press("<");
        browser.await("#sky-simulated", "SIMULATED");
        browser.tabTo("#sky");
        browser.press(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        awaitPlace(2, 4.6, -4, 0.1); // from l = 1, by two 200ths of the width

        assertThat(colourAt(0.01, 0.01)).as("off the sky").containsOnly(0L);
        browser.press("+");
        awaitSky();
        assertThat(colourAt(0.01, 0.01)).endsWith(0xffL);
        browser.press("-");
        awaitSky();
        assertThat(colourAt(0.01, 0.01)).containsOnly(0L);
    }

    @Test
    void aMapNamedWithMarkupIsShownAndReadByThatNameWithItsOwnModel() {
        open();
        assertThat(browser.texts("main > .night > .warning"))
                .containsExactly("SIMULATED, and not the real sky: the map " + MARKUP + ".");
        assertThat(browser.texts("#maps td")).contains(MARKUP + " (simulated)", "other");
        browser.choose("#map", MARKUP + " (simulated)");
        awaitSky();
        type("45 1"); // in cell 0
        browser.await("#m10", "19.200");
        assertThat(Double.parseDouble(browser.text("#limit")))
                .isCloseTo(OTHER.limitingMagnitude(0.5, 19.2), within(0.005));
    }

    @Test
    void aMapOfOnePatchIsShownCloseUpAmongGreyHoles() {
        open();
        browser.choose("#map", "patch");
        browser.await("#m10", "21.500");
        awaitSky();
        assertThat(browser.text("#remark")).isEqualTo("The model was calibrated only for M10 from 19.11 to 21.23.");
        assertThat(colourAt(0.5, 0.5)).isEqualTo(YELLOW);
        assertThat(colourAt(0.01, 0.01)).isEqualTo(GREY);

        browser.find("#whole-sky").click();
        awaitSky();
        assertThat(browser.texts("#sky .ring")).hasSize(1);
        type("200 0");
        browser.await("#remark", "The map has no value here.");
        assertThat(browser.texts("#curve .completeness")).isEmpty();
    }

    @Test
    void aMapDroppedMeanwhileIsReportedAndTheLastOneStays() {
        archive.loadMap("passing", false);
        open();
        new MapStore(archive.database().jdbi()).drop("passing");
        browser.choose("#map", "passing");
        assertThat(browser.await("#sky-fault", "could not be drawn")).contains("passing", MARKUP);
        assertThat(browser.value("#map")).isEqualTo("even");
    }

    /** The projections, the frames and the formula exist in both languages. */
    @Test
    void theScriptsAgreeWithJavaOnWhatEachPixelShows() {
        open();
        List<List<Number>> pixels = browser.run("""
                const [{ fetchRaster }, { projectionOf }, { completeness }] = await Promise.all(
                  ["raster", "projection", "model"].map((name) => import(`${location}tap/page/${name}.js`)));
                const found = [];
                for (const frame of ["galactic", "icrs"]) {
                  for (const field of [null, { centre: [350, -70], radius: 40 }]) {
                    const view = { frame, field, width: 120, height: 60 };
                    const { pixels, model } = await fetchRaster(arguments[0], view, null);
                    for (let i = 0; i < pixels.length; i += 23) {
                      const place = [(i % 120) + 0.5, Math.floor(i / 120) + 0.5];
                      const position = projectionOf(view).position(place);
                      if (position) {
                        const [x, y] = projectionOf(view).place(position);
                        const [m10, g] = [pixels[i] / 1000, 18 + i / 1500];
                        const lost = Math.hypot(x - place[0], y - place[1]);
                        found.push([...position, m10, g, completeness(model, g, m10), lost]);
                      }
                    }
                  }
                }
                return found;""", MARKUP);
        SelectionFunction function = SelectionFunction.of(chequered());
        assertThat(pixels).hasSizeGreaterThan(1000).allSatisfy(pixel -> {
            double[] seen = pixel.stream().mapToDouble(Number::doubleValue).toArray();
            double m10 = function.m10(seen[0], seen[1]);
            assertThat(seen[2]).isCloseTo(Double.isNaN(m10) ? 0.001 : m10, within(1e-5));
            if (!Double.isNaN(m10)) {
                assertThat(seen[4]).isCloseTo(OTHER.completeness(seen[3], seen[2]), within(1e-9));
            }
            assertThat(seen[5]).as("pixels lost there and back").isLessThan(1e-3);
        });
    }

    @Test
    void onAPhoneNothingIsWiderThanTheScreenAndButtonsFitAFinger() {
        browser.openOnAPhone(home());
        awaitSky();
        browser.find("#run").click();
        browser.await("#query-status", "rows");
        browser.find("summary").click();
        assertThat(browser.<Long>run("return document.documentElement.scrollWidth"))
                .isEqualTo(360);
        assertThat(browser.find("#sky").getSize().getWidth()).isGreaterThan(320);
        assertThat(
                        browser.<List<Long>>run(
                                "return [...document.querySelectorAll('button, select')].map(each => each.offsetHeight).filter(Boolean)"))
                .isNotEmpty()
                .allMatch(height -> height >= 44);
    }

    private void open() {
        browser.open(home());
        browser.await("#place", "l 1.000, b -4.000");
    }

    private void awaitSky() {
        Archive.await("the sky", () -> "false".equals(browser.find("#sky").getDomAttribute("aria-busy")));
    }

    private void type(String position) {
        browser.fill("#position", position);
        browser.press(Keys.ENTER);
    }

    /** WebDriver counts from the middle of the part that is in view. */
    private void clickOnTheEquator(double across) {
        browser.run("arguments[0].scrollIntoView(); return true", browser.find("#sky"));
        int right = (int) ((across - 0.5) * browser.find("#sky").getSize().getWidth());
        new Actions(browser.driver())
                .moveToElement(browser.find("#sky"), right, 0)
                .click()
                .perform();
    }

    /** The page gives ra, dec, l and b, of which two are compared. */
    private void awaitPlace(int first, double longitude, double latitude, double tolerance) {
        Archive.await("the position " + longitude + ", " + latitude, () -> {
            double[] angles = Pattern.compile("-?[\\d.]+")
                    .matcher(browser.text("#place"))
                    .results()
                    .mapToDouble(number -> Double.parseDouble(number.group()))
                    .toArray();
            return Math.hypot(angles[first] - longitude, angles[first + 1] - latitude) < tolerance;
        });
    }

    /** Returns red, green, blue and opacity, at fractions of the picture's width and height. */
    private List<Long> colourAt(double across, double down) {
        return browser.run("""
                const [sky, across, down] = arguments;
                const copy = new OffscreenCanvas(1, 1).getContext("2d");
                copy.drawImage(sky, -Math.floor(across * sky.width), -Math.floor(down * sky.height));
                return [...copy.getImageData(0, 0, 1, 1).data];""", browser.find("#sky-colours"), across, down);
    }

    private List<String> requests() {
        return browser.run(
                "return performance.getEntriesByType('resource').map(entry => entry.name).filter(url => !url.endsWith('.svg'))");
    }
}
