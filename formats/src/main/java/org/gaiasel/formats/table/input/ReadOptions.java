package org.gaiasel.formats.table.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.common.release.ReleaseClues;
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
 * @param release that of the rows, if it is known better than the file can tell
 */
public record ReadOptions(
        Map<Role, String> roles,
        List<Column> expected,
        @Nullable Charset encoding,
        long maxBytes,
        boolean keepsEmptyRows,
        boolean keepsValues,
        @Nullable String selection,
        @Nullable ReleaseClue release,
        Progress progress) {

    public static final ReadOptions DEFAULT = new ReadOptions(
            Map.of(), List.of(), null, Long.MAX_VALUE, true, false, null, null, Progress.warningsTo(warning -> {}));

    public ReadOptions naming(Map<Role, String> newRoles) {
        return new ReadOptions(
                Map.copyOf(newRoles),
                expected,
                encoding,
                maxBytes,
                keepsEmptyRows,
                keepsValues,
                selection,
                release,
                progress);
    }

    public ReadOptions expecting(List<Column> columns) {
        return new ReadOptions(
                roles, columns, encoding, maxBytes, keepsEmptyRows, keepsValues, selection, release, progress);
    }

    public ReadOptions encodedAs(@Nullable Charset newEncoding) {
        return new ReadOptions(
                roles, expected, newEncoding, maxBytes, keepsEmptyRows, keepsValues, selection, release, progress);
    }

    public ReadOptions limitedTo(long newMaxBytes) {
        return new ReadOptions(
                roles, expected, encoding, newMaxBytes, keepsEmptyRows, keepsValues, selection, release, progress);
    }

    public ReadOptions skippingEmptyRows() {
        return new ReadOptions(roles, expected, encoding, maxBytes, false, keepsValues, selection, release, progress);
    }

    public ReadOptions keepingValues() {
        return new ReadOptions(roles, expected, encoding, maxBytes, keepsEmptyRows, true, selection, release, progress);
    }

    public ReadOptions selecting(@Nullable String table) {
        return new ReadOptions(
                roles, expected, encoding, maxBytes, keepsEmptyRows, keepsValues, table, release, progress);
    }

    /** Whether the file is a stranger's, as an upload is: it may hold only so much, and has no files beside it. */
    public boolean isLimited() {
        return maxBytes != Long.MAX_VALUE;
    }

    public ReadOptions from(@Nullable ReleaseClue newRelease) {
        return new ReadOptions(
                roles, expected, encoding, maxBytes, keepsEmptyRows, keepsValues, selection, newRelease, progress);
    }

    /** For rows from an archive's table. Its name counts unless it says DR3, under which gaiasel too serves any rows. */
    public ReadOptions ofTable(String table) {
        return release != null
                ? this
                : from(ReleaseClues.inTableName(table)
                        .filter(clue -> clue.release() != Release.DR3)
                        .orElse(null));
    }

    public ReadOptions reportingTo(Progress newProgress) {
        return new ReadOptions(
                roles, expected, encoding, maxBytes, keepsEmptyRows, keepsValues, selection, release, newProgress);
    }

    public Optional<DataType> expectedType(String name) {
        return expected.stream()
                .filter(column -> column.name().equalsIgnoreCase(name))
                .map(Column::type)
                .findFirst();
    }
}
