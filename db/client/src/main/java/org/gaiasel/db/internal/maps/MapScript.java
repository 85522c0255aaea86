package org.gaiasel.db.internal.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.migrations.Migrations;
import org.gaiasel.migrations.Template;
import org.gaiasel.udf.M10Map;

/** What {@link MapStore#store} does with one map, as a script for psql. */
public record MapScript(MapEntry entry, M10Map map) {
    private static final String INCOMING = "gaiasel_internal.incoming_arrays";

    /** Does not close the stream. */
    public void writeTo(OutputStream stream) throws IOException {
        Version version = Version.of(map, Version.contentSha256(map));
        Map<String, String> pieces = pieces(version);
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        out.write(Template.MAP_SCRIPT_HEAD.fill(pieces));
        TextCopy.write(out, "COPY " + INCOMING + " FROM STDIN (FREEZE)", VersionArrays.rows(version, map));
        TextCopy.write(out, "COPY gaiasel.m10_cells FROM STDIN", Cells.rows(entry.name(), map));
        out.write(Template.MAP_SCRIPT_TAIL.fill(pieces));
        out.flush();
    }

    private Map<String, String> pieces(Version version) {
        return Map.ofEntries(
                Map.entry("latest", String.valueOf(Migrations.LATEST_VERSION)),
                Map.entry("stamp", Sql.literal(Definitions.STAMP)),
                Map.entry("begin", Template.BEGIN_SCRIPT.text() + Template.BEGIN_CHANGE.text()),
                Map.entry("lock", Definitions.LOCK.strip()),
                Map.entry("version", version.id()),
                Map.entry("name", Sql.literal(entry.name())),
                Map.entry("is_simulated", String.valueOf(entry.isSimulated())),
                Map.entry("release", Sql.literal(entry.release().name())),
                Map.entry("origin", Sql.literal(entry.origin())),
                Map.entry("sha256", Sql.literal(entry.sha256())),
                Map.entry("min_order", String.valueOf(entry.minOrder())),
                Map.entry("max_order", String.valueOf(entry.maxOrder())),
                Map.entry("cells", String.valueOf(entry.cells())),
                Map.entry("sky_fraction", String.valueOf(entry.skyFraction())),
                Map.entry("model", Models.literal(map.model())),
                Map.entry("model_name", Sql.literal(entry.model())),
                Map.entry("create_arrays", VersionArrays.createSql(INCOMING)),
                Map.entry("fill_hpx7", Cells.FILL_HPX7),
                Map.entry("functions", Definitions.ofVersion(version) + Definitions.ofPublic()));
    }
}
