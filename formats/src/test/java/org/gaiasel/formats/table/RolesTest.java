package org.gaiasel.formats.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.release.ReleaseClues;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.RowPositions;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.internal.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The headers are of the kinds that VizieR, the journals, MAST and the authors of mocks write. */
class RolesTest {
    /** A DR3 source, and where it is. */
    private static final String ID = "5188122203518421632";

    private static final String ICRS = "45.2100236,-0.3354252";
    private static final String GALACTIC = "177.5514118,-48.982547";

    @TempDir
    private Path folder;

    private Input input(String text, ReadOptions options) throws IOException {
        String lines = text.replace("$ID", ID)
                .replace("$ICRS", ICRS)
                .replace("$GAL", GALACTIC)
                .replace(" / ", "\n");
        return new Input(Files.writeString(folder.resolve("stars"), lines + "\n"), "stars", options);
    }

    private Roles roles(String text) throws IOException {
        return roles(text, Map.of());
    }

    private Roles roles(String text, Map<Role, String> named) throws IOException {
        Input input = input(text, ReadOptions.DEFAULT.naming(named));
        return Roles.of(TableFile.of(input), input);
    }

    /** Each field is given by its attributes, and perhaps a description after a semicolon and a space. */
    private static String votable(String above, String cells, String... fields) {
        return "<VOTABLE><RESOURCE>%s<TABLE>%s<DATA><TABLEDATA><TR><TD>%s</TD></TR></TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>"
                .formatted(
                        above,
                        Stream.of(fields)
                                .map(field -> (field + "; ").split("; ", -1))
                                .map(parts -> "<FIELD %s %s><DESCRIPTION>%s</DESCRIPTION></FIELD>"
                                        .formatted(
                                                parts[0].contains("datatype") ? "" : "datatype='double'",
                                                parts[0],
                                                parts[1]))
                                .collect(joining()),
                        cells.replace("$ICRS", ICRS).replace("$GAL", GALACTIC).replace(",", "</TD><TD>"));
    }

    private static String name(Roles roles, Role role) {
        return roles.columns().get(roles.require(role, "lacks it")).name();
    }

    private void assertIsAtTheSource(String text) throws IOException {
        Input input = input(text, ReadOptions.DEFAULT.keepingValues());
        TableFile table = TableFile.of(input);
        Roles roles = Roles.of(table, input);
        try (Rows rows = table.rows()) {
            rows.next();
            Position at = RowPositions.of(rows, roles).orElseThrow().read();
            assertThat(at.degreesTo(new Position(45.2100236, -0.3354252))).isLessThan(1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,Vmag,umag,gmag,rmag,imag,GAIAmag,Tmag / 1,10,12,11,10,9,10.2,9.5   | GAIAmag
            g,r,i,gaia_g / 18,17,16.5,17.2                                        | gaia_g
            gmag,rmag,Gmag / 18,17,17.2                                           | Gmag
            Gmag,GMAG / 17.2,5.1                                                  | Gmag
            gmag,Gmag / 18,17.2                                                   | Gmag
            Gmag,rmag,imag / 17.2,17,16.5                                         | Gmag
            Umag,Bmag,Vmag,Rmag,Imag,Gmag / 19,18,17.5,17,16.5,17.2               | Gmag
            gmag,bpmag,rpmag,rmag / 17.2,17.7,16.6,17                             | gmag
            x,y,z,r,g / 1200,-800,55,8100,17.2                                    | g
            pl_name,sy_vmag,sy_gaiamag / b,9.1,8.9                                | sy_gaiamag
            gaiadr2_phot_g_mean_mag,gaiaedr3_phot_g_mean_mag / 17.21,17.2         | gaiaedr3_phot_g_mean_mag
            phot_g_mean_mag_int,phot_g_mean_mag_abs,phot_g_mean_mag_true / 16,5,17 | phot_g_mean_mag_true
            phot_g_mean_mag_true,phot_g_mean_mag / 17,17.1                        | phot_g_mean_mag
            Gmagnitude,GmagnitudeObs,GmagnitudeError,GRmagnitude / 17,17.1,0.1,16 | GmagnitudeObs
            phot_g_mean_mag_x,phot_g_mean_mag_y / 17.2,17.2                       | phot_g_mean_mag_x
            G0,Gmag / 16,17                                                       | Gmag
            Gmag,Plx / 5.5,40                                                     | Gmag
            n,Gmag / 1,99.999 / 2,99.999 / 3,99.999 / 4,17                        | Gmag
            """)
    void findsGaiasApparentG(String text, String column) throws IOException {
        assertThat(name(roles(text), Role.G)).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            umag,gmag,rmag / 19,18,17                       | beside umag, rmag, so it is another survey's
            g,r / 18,17                                     | beside r
            MAG_G,MAG_R / 18,17                             | beside MAG_R
            G,R,I,Z / 18,17,17,16                           | beside R, I, Z
            GMAG,Jmag / 5,12                                | absolute
            G,Kmag / 5,12                                   | 7.0 mag brighter than Kmag
            G,parallax / 4.5,0.5 / 5,0.8 / 6,0.4            | absolute
            n,G / 1,0.1 / 2,0.7 / 3,1.4 / 4,-0.5 / 5,2.2    | absolute
            n,G / 1,80.5 / 2,1200 / 3,45000                 | are not magnitudes
            n,phot_g_mean_mag_int / 1,16                    | dereddened
            n,Gmag0 / 1,16                                  | dereddened
            n,abs_g_mag / 1,5                               | absolute
            n,MG / 1,5                                      | absolute
            """)
    void refusesAnyOtherMagnitudeUnlessItIsNamed(String text, String evidence) throws IOException {
        Roles roles = roles(text);
        String column = roles.passedOver(Role.G).orElseThrow();

        assertThatThrownBy(() -> name(roles, Role.G)).hasMessageContainingAll(evidence, "--column g=" + column);
        assertThat(name(roles(text, Map.of(Role.G, column)), Role.G)).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            name='Gmag' ucd='phys.magAbs;em.opt'                        | absolute
            name='Gmag'; [-4.6/1.8]? Absolute Gaia G band magnitude     | absolute
            name='Gmag'; Gaia G, corrected for interstellar extinction  | dimmed by dust
            name='phot_g_mean_mag'; De-reddened G                       | dimmed by dust
            name='gmag'; Pan-STARRs g band AB magnitude                 | Pan-STARRs
            name='gmag' unit='mag(AB)'                                  | another survey's
            name='G' unit='electron/s'                                | electron/s
            name='G' unit='nanomaggies'                                 | nanomaggies
            name='Gmag' unit='mag'; Gaia G, not corrected for extinction |
            name='Gmag'; Apparent G magnitude (see GMAG for the absolute) |
            name='m3' unit='mag'; Gaia EDR3 G band magnitude            |
            """)
    void believesWhatAColumnSaysOfItself(String field, String evidence) throws IOException {
        Roles roles = roles(votable("", "17", field));

        if (evidence == null) {
            assertThat(roles.find(Role.G)).hasValue(0);
        } else {
            assertThatThrownBy(() -> name(roles, Role.G)).hasMessageContainingAll(evidence, "--column g=");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coord.ra,coord.dec / $ICRS",
                "gaia_ra,gaia_dec / $ICRS",
                "raMean,decMean,rad / $ICRS,1.2",
                "_RA,_DE,RA_ICRS,DE_ICRS / ,,$ICRS",
                "_RAJ2000,_DEJ2000,RAJ2000,DEJ2000 / 45.3,-0.3,$ICRS",
                "_RA.icrs,_DE.icrs / $ICRS",
                "RAJ2000,DEJ2000,RAdeg,DEdeg / 03 00 50.4,-00 20 07,$ICRS",
                "RA1950,DE1950,RA2000,DE2000 / 44.5709019,-0.5326748,$ICRS",
                "ra_1,dec_1,ra_2,dec_2 / $ICRS,45.2101,-0.3355",
                "ra,dec / rad,rad / 0.789063767,-0.005854274",
                "ra_rad,dec_rad / 0.789063767,-0.005854274",
                "RA (hours),Dec (deg) / 3.01400157,-0.3354252",
                "ra_hours,dec_deg / 3.01400157,-0.3354252",
                "RA_hms,DEC_dms / 03:00:50.406,-00:20:07.53",
                "RAh,RAm,RAs,DE-,DEd,DEm,DEs,GLON,GLAT / 03,00,50.406,-,00,20,07.53,$GAL",
                "GLON,GLAT / $GAL",
                "source_id,ra,dec,RA_ICRS,DE_ICRS / $ID,120,30,$ICRS",
                "source_id,ra,dec,l,b / $ID,0.789063767,-0.005854274,$GAL"
            })
    void findsThePosition(String text) throws IOException {
        assertIsAtTheSource(text);
    }

    @Test
    void convertsWhatIsDeclaredGalacticWhateverItIsCalled() throws IOException {
        assertIsAtTheSource(
                votable("<COOSYS ID='s' system='galactic'/>", "$GAL", "name='ra' ref='s'", "name='dec' ref='s'"));
        assertIsAtTheSource(
                votable("", "$GAL", "name='ra' ucd='pos.galactic.lon'", "name='dec' ucd='pos.galactic.lat'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            system='eq_FK4' equinox='B1950'  | | FK4 at equinox B1950
            system='eq_FK5' equinox='J1975'  | | FK5 at equinox J1975
            system='ecl_FK5'                 | | ECL_FK5
            | Right ascension (1950)           | says 1950
            system='eq_FK5' equinox='J2000'  | |
            system='ICRS' epoch='J1991.25'   | |
            | Right ascension (FK5) Equinox=J2000, from B1950 |
            """)
    void refusesAnotherFrameByName(String system, String description, String evidence) throws IOException {
        String rest = " ref='s'; " + (description == null ? "" : description);
        String text = votable(
                system == null ? "" : "<COOSYS ID='s' " + system + "/>",
                "$ICRS",
                "name='RA'" + rest,
                "name='Dec'" + rest);

        if (evidence == null) {
            assertIsAtTheSource(text);
        } else {
            assertThatThrownBy(() -> name(roles(text), Role.RA))
                    .hasMessageContainingAll(evidence, "--column ra=RA --column dec=Dec");
            assertThat(name(roles(text, Map.of(Role.RA, "RA", Role.DEC, "Dec")), Role.RA))
                    .isEqualTo("RA");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.789063767,-0.005854274 | in radians
            3.01400157,-0.3354252    | in hours
            -0.3354252,45.2100236    | swapped
            $GAL                     | Galactic
            """)
    void theIdsShowUpPositionsThatAreNotWhatTheyAreCalled(String position, String evidence) throws IOException {
        Roles roles = roles("source_id,ra,dec / $ID," + position);

        assertThat(roles.objection(Role.RA).orElseThrow()).contains(evidence);
        assertThat(name(roles, Role.SOURCE_ID)).isEqualTo("source_id");
    }

    @Test
    void twoPositionsThatDifferAreATie() {
        assertThatThrownBy(() -> roles("ra_1,dec_1,ra_2,dec_2 / $ICRS,120,30").find(Role.RA))
                .hasMessageContaining("each of the columns ra_1, ra_2 could be ra");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source_id,g / 1,20 / 2,20                          | running numbers
            Source,ra,dec / 1,45.0,0.01 / 2,45.01,0.01         | running numbers
            source_id,ra,dec / 1237648720693755918,$ICRS       | degrees away
            Source,g / 1237648720693755918,20                  | multiples of 128
            """)
    void doesNotTakeOtherNumbersForGaiaIds(String text, String evidence) throws IOException {
        Roles roles = roles(text);

        assertThatThrownBy(() -> name(roles, Role.SOURCE_ID)).hasMessageContainingAll(evidence, "--column source_id=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Source,GaiaDR3,ra,dec / 1,$ID,$ICRS                 | GaiaDR3
            gaia_dr2_id,gaia_dr3_id / 17695266637824,$ID        | gaia_dr3_id
            DR3Name,Source / Gaia DR3 $ID,$ID                   | Source
            designation,g / Gaia DR3 $ID,20                     | designation
            source_id,ra,dec / 0,10,10 / -1,20,20 / $ID,$ICRS   | source_id
            """)
    void findsTheId(String text, String column) throws IOException {
        assertThat(name(roles(text), Role.SOURCE_ID)).isEqualTo(column);
    }

    @Test
    void noticesIntegersThatHaveBeenFloats() throws IOException {
        List<Long> real = LongStream.range(0, 12)
                .mapToObj(i -> Long.parseLong(ID) + i * 128_000_128L)
                .toList();
        String whole = real.stream().map(String::valueOf).collect(joining(" / ", "source_id / ", ""));
        String rounded =
                real.stream().map(id -> String.valueOf((long) (double) id)).collect(joining(" / ", "source_id / ", ""));

        assertThat(new RoleReport(roles(whole)).warnings(Set.of(Role.SOURCE_ID)))
                .isEmpty();
        assertThat(new RoleReport(roles(rounded)).warnings(Set.of(Role.SOURCE_ID)))
                .singleElement()
                .asString()
                .contains("rounded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source_id,g / Gaia DR2 $ID,20                         | DR2
            designation,source_id / Gaia DR4 $ID,$ID              | DR4
            designation,source_id / Gaia EDR3 $ID,$ID             | EDR3
            solution_id,source_id / 1635378410781933568,$ID       | DR1
            solution_id,source_id / 1636042515805110273,$ID       | EDR3
            ref_epoch,source_id / 2017.5,$ID                      | DR4
            ref_epoch,source_id / 2015.5,$ID                      | DR2
            ref_epoch,dr2_radial_velocity / 2016.0,1.5            | EDR3
            source_id,teff_val / $ID,5000                         | DR2
            source_id,teff_gspphot,colour_origin / $ID,5000,1     | DR4
            source_id,matched_observations / $ID,50               | DR1
            source_id,matched_observations,bp_rp / $ID,50,1       | DR2
            GaiaDR2,Gmag / $ID,20                                 | DR2
            DR2Name,Source,Gmag / Gaia DR2 $ID,$ID,20             | DR2
            Source,gaia_dr2_source_id,g / 1,$ID,20                | DR2
            ra,dec,gaia_dr2_gmag / $ICRS,20                       | DR2
            dr2_source_id,dr3_source_id / $ID,$ID                 | DR3
            gaia_dr2_id,gaiaedr3_phot_g_mean_mag / $ID,20         | EDR3
            source_id,dr2_source_id / $ID,$ID                     |
            ra,dec,des_dr2_mag,Gmag / $ICRS,20,20                 |
            """)
    void tellsTheRelease(String text, Release release) throws IOException {
        assertThat(roles(text).release().map(ReleaseClue::release)).isEqualTo(Optional.ofNullable(release));
    }

    @Test
    void tellsTheReleaseByDescriptions() throws IOException {
        assertThat(roles(votable("", "20", "name='Gmag'; G magnitude from Gaia Data Release 2"))
                        .release()
                        .map(ReleaseClue::release))
                .contains(Release.DR2);
        String ra = "name='RA_ICRS'; Right ascension (ICRS) at Ep=2015.5";
        assertThat(roles(votable("", "$ICRS,20", ra, "name='DE_ICRS'", "name='Gmag'"))
                        .release()
                        .map(ReleaseClue::release))
                .contains(Release.DR2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gaiadr4  | gaia_source       | teff_gspphot  | DR4
            gaia_dr2 | gaia_source       | ra            | DR2
            gaia     | dr2light          | ra            | DR2
            vizier   | I/345/gaia2       | Source        | DR2
            gaiadr3  | gaia_source       | teff_val      | DR2
            gaiadr3  | dr2_neighbourhood | dr2_source_id | DR3
            my       | members           | GaiaDR2       | DR2
            ls_dr2   | tractor           | ra            |
            vizier   | II/345/other      | ra            |
            """)
    void tellsATablesReleaseByItsNameAndColumns(String schema, String table, String column, Release release) {
        assertThat(ReleaseClues.of(new TableName(schema, table), null, List.of(Column.of(column, DataType.LONG)))
                        .map(ReleaseClue::release))
                .isEqualTo(Optional.ofNullable(release));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <PARAM name='RELEASE' datatype='char' arraysize='*' value='Gaia DR4'/> | DR4
            <PARAM name='RELEASE' datatype='char' arraysize='*' value='DR2'/>      |
            <INFO name='QUERY' value='SELECT * FROM gaiadr2.gaia_source'/>         | DR2
            <COOSYS ID='GAIADR2' system='ICRS'/>                                   | DR2
            """)
    void tellsTheReleaseByWhatTheArchiveWritesAboveAResult(String above, Release release) throws IOException {
        assertThat(roles(votable(above, "20", "name='phot_g_mean_mag'"))
                        .release()
                        .map(ReleaseClue::release))
                .isEqualTo(Optional.ofNullable(release));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#Name: I/345/gaia2 / Source,Gmag / $ID,20",
                "# %ECSV 1.0 / # --- / # datatype: [{name: Gmag, datatype: float64}] / # meta: / #   RELEASE: Gaia DR2 / Gmag / 20",
                "# %ECSV 1.0 / # --- / # datatype: [{name: Gmag, datatype: float64}] / # meta: / #   QUERY: SELECT a: b FROM gaiadr2.gaia_source / Gmag / 20"
            })
    void tellsTheReleaseByComments(String text) throws IOException {
        assertThat(roles(text).release().map(ReleaseClue::release)).contains(Release.DR2);
    }

    @Test
    void aFrameOfTheWholeTableOrOfASkyCoordCounts() throws IOException {
        String skyCoord = """
                # %ECSV 1.0
                # ---
                # datatype: [{name: c.ra, datatype: float64}, {name: c.dec, datatype: float64}]
                # meta: !!omap
                # - __serialized_columns__:
                #     c:
                #       equinox: !astropy.time.Time {format: jyear_str, jd1: 2442414.0, jd2: -0.25}
                #       frame: fk5
                c.ra c.dec
                45 1""";

        assertThat(roles(skyCoord).objection(Role.RA).orElseThrow()).contains("FK5 at equinox J1975.0");
        assertThat(roles("# RADESYS = 'FK4' / ra,dec / $ICRS")
                        .objection(Role.RA)
                        .orElseThrow())
                .contains("FK4");
        assertThat(roles(votable("<COOSYS system='eq_FK4'/>", "$ICRS", "name='ra'", "name='dec'"))
                        .objection(Role.RA)
                        .orElseThrow())
                .contains("FK4");
    }
}
