package org.gaiasel.db.internal.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.gaiasel.common.Sha256;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.udf.internal.samples.Estimate;
import org.gaiasel.udf.internal.samples.SampleFootprint;
import org.gaiasel.udf.internal.samples.SampleGrid;
import org.gaiasel.udf.internal.samples.SampleIndex;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** What the functions read of a sample: a row of {@code gaiasel_internal.sample_indexes}. */
public final class IndexRow {
    private final List<@Nullable Object> values = new ArrayList<>();

    /** Without an index, the functions look each bin up in {@code gaiasel.sample_bins}. */
    public IndexRow(SampleGrid grid, Estimate estimate, SampleFootprint footprint, @Nullable SampleIndex index) {
        values.add(grid.isGalactic());
        values.add(estimate.isHierarchical());
        values.add(grid.g().edges());
        values.add(grid.colour() == null ? null : grid.colour().edges());
        values.add(footprint.cone().orElse(null));
        values.add(footprint.isWholeSky() ? null : footprint.edges());
        values.addAll(
                index == null
                        ? Collections.nCopies(6, null)
                        : List.of(
                                index.steps(),
                                index.nodes(),
                                index.parents(),
                                index.gSpans(),
                                index.colourSpans(),
                                index.pairs()));
    }

    /** Makes this the index of a sample that is recorded. The caller holds the lock on generated functions. */
    public void assign(Handle handle, String sample) {
        String version = version();
        // Plain JDBC, because the driver sends a primitive array in binary where Jdbi would box each element.
        try (PreparedStatement insert =
                handle.getConnection().prepareStatement(Sql.file(IndexRow.class, "insert_index.sql"))) {
            insert.setString(1, version);
            for (int i = 0; i < values.size(); i++) {
                insert.setObject(i + 2, values.get(i));
            }
            insert.execute();
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
        handle.execute(
                "INSERT INTO gaiasel_internal.sample_versions VALUES (?, ?, pg_current_xact_id(), clock_timestamp())",
                sample,
                version);
    }

    private String version() {
        MessageDigest digest = Sha256.newDigest();
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
        for (Object value : values) {
            if (value instanceof long[] numbers) {
                digest.update(bytes.putLong(0, numbers.length).array());
                for (long number : numbers) {
                    digest.update(bytes.putLong(0, number).array());
                }
            } else {
                digest.update(Arrays.deepToString(new Object[] {value}).getBytes(UTF_8));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }
}
