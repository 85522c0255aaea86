package org.gaiasel.formats.table.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Role;
import org.jspecify.annotations.Nullable;

/**
 * What the caller knows or wants that a file does not say.
 *
 * @param roles the columns that the user named; an empty name says that no column has the role
 * @param expected columns whose types a CSV's columns of the same names take, if their values allow
 * @param encoding of text that has no byte-order mark; null to take UTF-8, or Windows-1252 if it is not that
 * @param maxBytes the most that a file may hold once it is decompressed
 * @param keepsEmptyRows whether a CSV line of bare separators, with data below it, is a row of nulls or is skipped
 * @param keepsValues whether a CSV's sexagesimal angles and designations stay text, and its decimals all stay doubles
 * @param selection the name or the number, from 1, of one among a file's tables; null for the first
 */
public record ReadOptions(
        Map<Role, String> roles,
        List<Column> expected,
        @Nullable Charset encoding,
        long maxBytes,
        boolean keepsEmptyRows,
        boolean keepsValues,
        @Nullable String selection,
        Progress progress) {

    public static final ReadOptions DEFAULT = new ReadOptions(
            Map.of(), List.of(), null, Long.MAX_VALUE, true, false, null, Progress.warningsTo(warning -> {}));

    public ReadOptions naming(Map<Role, String> newRoles) {
        return new ReadOptions(
                Map.copyOf(newRoles), expected, encoding, maxBytes, keepsEmptyRows, keepsValues, selection, progress);
    }

    public ReadOptions expecting(List<Column> columns) {
        return new ReadOptions(roles, columns, encoding, maxBytes, keepsEmptyRows, keepsValues, selection, progress);
    }

    public ReadOptions encodedAs(@Nullable Charset newEncoding) {
        return new ReadOptions(
                roles, expected, newEncoding, maxBytes, keepsEmptyRows, keepsValues, selection, progress);
    }

    public ReadOptions limitedTo(long newMaxBytes) {
        return new ReadOptions(
                roles, expected, encoding, newMaxBytes, keepsEmptyRows, keepsValues, selection, progress);
    }

    public ReadOptions skippingEmptyRows() {
        return new ReadOptions(roles, expected, encoding, maxBytes, false, keepsValues, selection, progress);
    }

    public ReadOptions keepingValues() {
        return new ReadOptions(roles, expected, encoding, maxBytes, keepsEmptyRows, true, selection, progress);
    }

    public ReadOptions selecting(@Nullable String table) {
        return new ReadOptions(roles, expected, encoding, maxBytes, keepsEmptyRows, keepsValues, table, progress);
    }

    /** Whether the file is a stranger's, as an upload is: it may hold only so much, and has no files beside it. */
    public boolean isLimited() {
        return maxBytes != Long.MAX_VALUE;
    }

    public ReadOptions reportingTo(Progress newProgress) {
        return new ReadOptions(
                roles, expected, encoding, maxBytes, keepsEmptyRows, keepsValues, selection, newProgress);
    }

    public Optional<DataType> expectedType(String name) {
        return expected.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .map(Column::type)
                .findFirst();
    }
}
