package org.gaiasel.e2e.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.catalog.host.Publisher;
import org.gaiasel.tap.LocalQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Cluster.Shared.class)
class PublishTest {
    private static final String ARCHIVE = """
            CREATE EXTENSION pg_sphere;
            CREATE SCHEMA gaiadr3;
            CREATE TYPE gaiadr3.flag AS ENUM ('VARIABLE');
            CREATE TABLE gaiadr3.gaia_source (
                source_id numeric PRIMARY KEY, ra float8, "Dec" numeric(9, 5), feh real, flag gaiadr3.flag,
                seen timestamptz, pos spoint, "odd: ?" char(3), secret text);
            INSERT INTO gaiadr3.gaia_source
            VALUES (4295806720123456789, 45, 0.5, NULL, 'VARIABLE', '2016-01-01 02:00+02', '(90d, 45d)', 'é', 'x');
            COMMENT ON COLUMN gaiadr3.gaia_source.ra IS 'Outranked [rad]';
            COMMENT ON COLUMN gaiadr3.gaia_source."Dec" IS 'Declination [deg]';
            COMMENT ON COLUMN gaiadr3.gaia_source.feh IS 'Metallicity [Fe/H]';
            CREATE SCHEMA tap_schema;
            CREATE TABLE tap_schema.tables AS SELECT 'gaiadr3.gaia_source' AS table_name, 'Their own' AS description;
            CREATE TABLE tap_schema.columns AS
            SELECT 'gaiadr3.gaia_source' AS table_name, 'RA' AS column_name, 'deg' AS unit, 'pos.eq.ra' AS ucd,
                   'Right ascension' AS description;
            GRANT USAGE ON SCHEMA gaiadr3, tap_schema TO keeper;
            GRANT SELECT ON ALL TABLES IN SCHEMA tap_schema TO keeper;
            GRANT SELECT (source_id, ra, "Dec", feh, flag, seen, pos, "odd: ?") ON gaiadr3.gaia_source TO keeper""";

    @Test
    void aHostsTableIsServedWithItsDescriptionsAndNeverChanged(Cluster cluster) throws IOException {
        Host host = cluster.installed();
        host.run("postgres", ARCHIVE);
        String before = host.dump("--exclude-schema=gaiasel*");
        Publisher publisher = new Publisher(host.as("keeper").jdbi());

        assertThat(publisher.publish("GaiaDR3.gaia_source").missingGrants())
                .containsExactly(
                        "GRANT USAGE ON SCHEMA gaiadr3 TO reader;",
                        "GRANT SELECT ON \"gaiadr3\".\"gaia_source\" TO reader;");

        assertThat(csv(host, "SELECT * FROM gaiadr3.gaia_source WHERE flag = 'VARIABLE' AND dec / 2 = 0.25"))
                .containsExactly(
                        "source_id,ra,Dec,feh,flag,seen,pos,odd: ?",
                        "4295806720123456789,45.0,0.5,,VARIABLE,2016-01-01T00:00:00,90.0 45.0,é");
        assertThat(csv(
                        host,
                        "SELECT TOP 4 column_name, datatype, unit, ucd, description, indexed FROM TAP_SCHEMA.columns"
                                + " WHERE table_name = 'gaiadr3.gaia_source' ORDER BY column_index"))
                .endsWith(
                        "source_id,long,,,,1",
                        "ra,double,deg,pos.eq.ra,Right ascension,0",
                        "Dec,double,deg,,Declination,0",
                        "feh,float,,,Metallicity [Fe/H],0");
        assertThat(csv(host, "SELECT description FROM TAP_SCHEMA.tables")).contains("Their own");

        publisher.unpublish("gaiadr3.gaia_source");
        assertThatThrownBy(() -> csv(host, "SELECT * FROM gaiadr3.gaia_source")).hasMessageContaining("unknown table");
        assertThat(host.dump("--exclude-schema=gaiasel*")).isEqualTo(before);
    }

    @Test
    void anIdentifierOfADomainKeepsEveryDigit(Cluster cluster) throws IOException {
        Host host = cluster.installed();
        host.run("keeper", """
                CREATE SCHEMA theirs;
                CREATE DOMAIN theirs.identifier AS numeric(19);
                CREATE TABLE theirs.stars AS SELECT 4295806720123456789::theirs.identifier AS id""");
        new Publisher(host.as("keeper").jdbi()).publish("theirs.stars");

        assertThat(csv(host, "SELECT id FROM theirs.stars")).containsExactly("id", "4295806720123456789");
    }

    @Test
    void whatCannotBePublishedIsExplained(Cluster cluster) {
        Host host = cluster.installed();
        host.run("postgres", "CREATE TABLE public.closed (x integer)");
        Publisher publisher = new Publisher(host.as("keeper").jdbi());

        assertThatThrownBy(() -> publisher.publish("closed")).hasMessageContaining("may not read public.closed");
        assertThatThrownBy(() -> publisher.publish("a.b")).hasMessageContaining("no table or view a.b");
        assertThatThrownBy(() -> publisher.publish("gaiasel_internal.jobs")).hasMessageContaining("reserved");
        assertThatThrownBy(() -> publisher.unpublish("closed")).hasMessageContaining("is not published");
    }

    @Test
    void aLoadedTableComesBackAsItWasDescribed(Cluster cluster, @TempDir Path folder) throws IOException {
        Host host = cluster.installed();
        Path file = Files.writeString(folder.resolve("one.csv"), "RA,DEC,Extra\n45,0.1,7\n");
        new Catalogues(host.as("keeper").jdbi()).ensureLoaded(List.of(file), Progress.warningsTo(warning -> {}));
        Publisher publisher = new Publisher(host.as("keeper").jdbi());
        String columns = "SELECT * FROM TAP_SCHEMA.columns WHERE table_name = 'gaiadr3.gaia_source' ORDER BY 2";
        List<String> described = csv(host, columns);

        publisher.unpublish("gaiadr3.gaia_source");
        assertThat(csv(host, columns)).hasSize(1);
        assertThatThrownBy(() -> csv(host, "SELECT * FROM gaiadr3.gaia_source")).hasMessageContaining("unknown table");
        publisher.publish("gaiadr3.gaia_source");
        assertThat(csv(host, columns)).hasSize(1 + 3).isEqualTo(described);
    }

    private static List<String> csv(Host host, String adql) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (LocalQuery query = new LocalQuery(host.as("keeper"))) {
            query.run(adql, OutputFormat.CSV, Long.MAX_VALUE, out);
        }
        return out.toString(UTF_8).lines().toList();
    }
}
