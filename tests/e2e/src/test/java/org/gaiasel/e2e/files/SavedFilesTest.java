package org.gaiasel.e2e.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gaiasel.e2e.files.Field.CLEAN;
import static org.gaiasel.e2e.files.Field.HEADER;
import static org.gaiasel.e2e.files.Readers.Reader.ANNOTATE;
import static org.gaiasel.e2e.files.Readers.Reader.CALIBRATE;
import static org.gaiasel.e2e.files.Readers.Reader.CATALOG_LOAD;
import static org.gaiasel.e2e.files.Readers.Reader.MAP_BUILD;
import static org.gaiasel.e2e.files.Readers.Reader.MAP_LOAD;
import static org.gaiasel.e2e.files.Readers.Reader.UPLOAD;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaiasel.e2e.files.Readers.Reader;
import org.gaiasel.testing.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFilesTest {
    private static final String MAP = "order,cell,m10,n_tracers\n3,0,21.25,40\n3,1,,\n4,9,20.5,\n";
    private static final List<Reader> OF_STARS = List.of(CATALOG_LOAD, MAP_BUILD, ANNOTATE, CALIBRATE, UPLOAD);
    private static final List<Reader> WITH_ROLES = List.of(CATALOG_LOAD, MAP_BUILD, ANNOTATE, CALIBRATE);
    private static final List<Reader> OF_POSITIONS = List.of(MAP_BUILD, ANNOTATE, CALIBRATE);
    private static final String NO_IDS = "ra,dec,phot_g_mean_mag,astrometric_matched_transits";

    private static final Map<Reader, String> expected = new EnumMap<>(Reader.class);
    private static Readers readers;

    @BeforeAll
    static void readTheCleanFiles(@TempDir Path folder) throws IOException {
        readers = new Readers(folder);
        for (Reader reader : Reader.values()) {
            expected.put(
                    reader, readers.read(reader, clean(reader).getBytes(UTF_8)).output());
            assertThat(expected.get(reader)).as("%s", reader).containsPattern("20\\.\\d");
        }
    }

    @AfterAll
    static void stop() {
        readers.close();
    }

    @ParameterizedTest
    @EnumSource
    void theWayAFileWasSavedChangesNothing(Saving saving) throws IOException {
        for (Reader reader : Reader.values()) {
            assertAsClean(reader, saving.of(clean(reader)));
        }
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                Arguments.argumentSet(
                        "VizieR",
                        OF_STARS,
                        CLEAN.replace(HEADER, "Source,RA_ICRS,DE_ICRS,Gmag,MatchObsA\n,deg,deg,mag,")),
                Arguments.argumentSet("J2000", OF_STARS, CLEAN.replace(",ra,dec,", ",RAJ2000,DEJ2000,")),
                Arguments.argumentSet(
                        "sexagesimal designations",
                        OF_STARS,
                        Field.csv(
                                HEADER,
                                star -> "Gaia DR3 " + star.id() + "," + star.sexagesimal() + "," + star.light())),
                Arguments.argumentSet(
                        "no ids", OF_POSITIONS, Field.csv(NO_IDS, star -> star.sexagesimal() + "," + star.light())),
                Arguments.argumentSet(
                        "Galactic",
                        OF_POSITIONS,
                        Field.csv(NO_IDS.replace("ra,dec", "l,b"), star -> star.galactic() + "," + star.light())),
                Arguments.argumentSet("UCDs", OF_STARS, """
                        # %ECSV 1.0
                        # ---
                        # delimiter: ','
                        # datatype:
                        # - {name: source_id, datatype: int64}
                        # - {name: x, datatype: float64, unit: deg, meta: {ucd: pos.eq.ra;meta.main}}
                        # - {name: y, datatype: float64, unit: deg, meta: {ucd: pos.eq.dec;meta.main}}
                        # - {name: phot_g_mean_mag, datatype: float64}
                        # - {name: astrometric_matched_transits, datatype: int16}
                        """ + CLEAN.replace(",ra,dec,", ",x,y,")));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void otherNamesAndSpellingsChangeNothing(List<Reader> all, String text) throws IOException {
        for (Reader reader : all) {
            assertAsClean(reader, text.getBytes(UTF_8));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CATALOG_LOAD", "MAP_BUILD", "ANNOTATE", "CALIBRATE"})
    void anOptionNamesAColumn(Reader reader) throws IOException {
        assertAsClean(reader, CLEAN.replace("phot_g_mean_mag", "light").getBytes(UTF_8), "--column", "g=light");
    }

    static Stream<Arguments> damage() {
        // The row of a tracer, which every reader has to look at.
        Field.Star star = new Field.Star(6);
        String positions = Field.csv(NO_IDS, each -> each.position() + "," + each.light());
        return Stream.of(
                Arguments.of(
                        List.of(CATALOG_LOAD, MAP_BUILD, UPLOAD),
                        CLEAN.replace(Long.toString(star.id()), "4.29581E+18"),
                        "line 8, column source_id: \"4.29581E+18\" was rounded"),
                Arguments.of(
                        WITH_ROLES,
                        positions.replace(star.position(), "0.1,240.0"),
                        "line 8, column dec: 240.0 is beyond 90 degrees"),
                Arguments.of(WITH_ROLES, positions.replace("ra,dec", "ra (rad),dec (rad)"), "its unit is rad"),
                Arguments.of(WITH_ROLES, positions.replace("ra,dec", "ra (h),dec (deg)"), "its unit is h"),
                Arguments.of(
                        WITH_ROLES,
                        Field.csv(
                                "RAJ2000,RAdeg,dec,Gmag,MatchObsA",
                                each -> "1," + each.position() + "," + each.light()),
                        "--column ra="),
                Arguments.of(OF_STARS, CLEAN.replace(star.position(), "240.0"), "line 8"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("damage")
    void whatIsInDoubtIsRefusedWithItsPlaceAndCause(List<Reader> all, String text, String message) throws IOException {
        for (Reader reader : all) {
            assertRefused(reader, text.getBytes(UTF_8), message);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTruncatedGzipIsRefused(Reader reader) throws IOException {
        byte[] whole = Saving.GZIP.of(clean(reader));

        assertRefused(reader, Arrays.copyOf(whole, whole.length - 12), "cut off");
    }

    private static String clean(Reader reader) {
        return reader == MAP_LOAD ? MAP : CLEAN;
    }

    private static void assertAsClean(Reader reader, byte[] content, Object... options) throws IOException {
        Run run = readers.read(reader, content, options);

        assertThat(run.out()).as("%s: %s", reader, run.err()).isEqualTo(expected.get(reader));
    }

    private static void assertRefused(Reader reader, byte[] content, String message) throws IOException {
        Run run = readers.read(reader, content);

        assertThat(run.err()).as("%s", reader).contains(reader == UPLOAD ? "TAP_UPLOAD.m" : Readers.NAME, message);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        if (reader == CATALOG_LOAD || reader == MAP_LOAD) {
            assertThat(readers.loaded(reader)).isEqualTo(expected.get(reader));
        }
    }
}
