package org.gaiasel.tap.upload;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.WrongGuess;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Handle;

/**
 * Puts uploads into temporary tables, which vanish when the query's transaction is rolled back. Columns are stored under
 * numbered names, since PostgreSQL cuts long ones and refuses some.
 *
 * @param checkpoint throws if the work is to stop
 */
public record UploadTables(Handle handle, UploadFolder folder, long maxBytes, Runnable checkpoint) {

    public List<PublishedTable> store(List<Upload> uploads) {
        List<PublishedTable> tables = new ArrayList<>();
        long bytes = 0;
        for (Upload upload : uploads) {
            TableName name = new TableName("TAP_UPLOAD", upload.name());
            Input input = new Input(folder.fileOf(upload), name.toString(), ReadOptions.DEFAULT.limitedTo(maxBytes));
            input.reportTo(count -> checkpoint.run());
            // Inflating is far quicker than loading, so a gzip without end is refused in seconds.
            bytes += input.inflatedSize();
            if (bytes > maxBytes) {
                throw new GaiaselException("the uploads together hold more than the limit of " + maxBytes + " bytes");
            }
            TableName stored = new TableName("pg_temp", "upload_" + tables.size());
            TableFile file = TableFile.of(input);
            List<Column> columns = copy(file, stored);
            Roles roles = Roles.of(file, input);
            tables.add(new PublishedTable(
                            name,
                            stored,
                            false,
                            null,
                            IntStream.range(0, columns.size())
                                    .mapToObj(i -> new StoredColumn(columns.get(i), storedName(i)))
                                    .toList(),
                            Set.of(),
                            skyIndex(roles))
                    .with(new RoleReport(roles).findings(i -> columns.get(i).name())));
        }
        return tables;
    }

    /** Builds the index that {@link #store} promised, if the query uses it, and tells the planner what the table holds. */
    public void prepare(PublishedTable table, boolean needsIndex) {
        if (needsIndex) {
            table.skyIndex().ifPresent(index -> handle.execute(index.createSql(table.stored())));
        }
        handle.execute("ANALYZE " + table.stored().quoted());
    }

    private List<Column> copy(TableFile table, TableName stored) {
        // Most CSV files show their types in their first rows, so only the others pay for a second pass.
        handle.execute("SAVEPOINT guess");
        try (Rows rows = table.guessedRows()) {
            return copy(rows, stored);
        } catch (WrongGuess e) {
            handle.execute("ROLLBACK TO SAVEPOINT guess");
            try (Rows rows = table.rows()) {
                return copy(rows, stored);
            }
        }
    }

    private List<Column> copy(Rows rows, TableName stored) {
        List<Column> columns = rows.columns();
        List<String> names = IntStream.range(0, columns.size())
                .mapToObj(UploadTables::storedName)
                .toList();
        String definitions = IntStream.range(0, columns.size())
                .mapToObj(i -> names.get(i) + " " + columns.get(i).type().sqlName())
                .collect(joining(", "));
        handle.execute("CREATE TABLE " + stored.quoted() + " (" + definitions + ")");
        return RowCopy.into(handle.getConnection(), stored, names, rows).columns().stream()
                // VOTable 1.3, erratum 3: a single character has no arraysize.
                .map(column -> column.type().isText() && "1".equals(column.arraysize())
                        ? column.shaped(null, column.xtype())
                        : column)
                .toList();
    }

    /** With two positions to choose from, the query runs without an index. */
    private static Optional<SkyIndex> skyIndex(Roles roles) {
        int[] position = IntStream.concat(roles.chosen(Role.RA).stream(), roles.chosen(Role.DEC).stream())
                .filter(i -> roles.columns().get(i).type().isNumber())
                .toArray();
        return position.length == 2
                ? Optional.of(new SkyIndex(storedName(position[0]), storedName(position[1])))
                : Optional.empty();
    }

    private static String storedName(int index) {
        return "c" + (index + 1);
    }
}
