package org.gaiasel.loader.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.sql.PublishedTable.StoredColumn;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.db.internal.tables.PublishedTables;
import org.gaiasel.udf.GaiaselException;

/** Names that need no quotes in SQL where that is possible, and that PostgreSQL will neither cut nor refuse. */
public final class SqlNames {
    private static final int MOST_BYTES = 63;
    private static final Pattern TABLE = Pattern.compile("(?:([a-z]\\w{0,62})\\.)?([a-z]\\w{0,62})");
    private static final Set<String> SYSTEM_COLUMNS = Set.of("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid");

    private SqlNames() {}

    /** Takes {@code SCHEMA.TABLE} in any letter case. The schema is {@code public} if none is given. */
    public static TableName table(String text) {
        Matcher parts = TABLE.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new GaiaselException(
                    text
                            + " is not a table name; write SCHEMA.TABLE, each a letter followed by up to 62 letters, digits or underscores");
        }
        return unreserved(new TableName(parts.group(1) == null ? "public" : parts.group(1), parts.group(2)));
    }

    /** Fails for a name in a schema of PostgreSQL's or of the service's own. */
    public static TableName unreserved(TableName name) {
        if (PublishedTables.isReserved(name) || name.schema().matches("pg_.*|information_schema")) {
            throw new GaiaselException(
                    "the schema " + name.schema() + " is reserved and holds no catalogues; choose another");
        }
        return name;
    }

    static List<StoredColumn> stored(List<Column> columns) {
        Set<String> taken = new HashSet<>(SYSTEM_COLUMNS);
        Set<String> written = Set.copyOf(columns.stream().map(Column::name).toList());
        List<StoredColumn> stored = new ArrayList<>();
        for (Column column : columns) {
            String lower = column.name().toLowerCase(Locale.ROOT);
            String wanted = written.contains(lower) ? column.name() : lower;
            String name = withSuffix(wanted, "");
            for (int number = 2; !taken.add(name); number++) {
                name = withSuffix(wanted, "_" + number);
            }
            stored.add(new StoredColumn(column, name));
        }
        return stored;
    }

    /** Cuts the name, if need be, to leave room for a suffix in ASCII. */
    static String withSuffix(String name, String suffix) {
        int end = name.offsetByCodePoints(0, Math.min(MOST_BYTES, name.codePointCount(0, name.length())));
        while (name.substring(0, end).getBytes(UTF_8).length + suffix.length() > MOST_BYTES) {
            end = name.offsetByCodePoints(end, -1);
        }
        return name.substring(0, end) + suffix;
    }
}
