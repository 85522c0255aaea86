package org.gaiasel.remote;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How many rows an archive gives at most, and whether a result has met that cap. Safe for any number of threads. */
final class RowCap {
    private static final long ESA_ANONYMOUS = 50_000;
    /** Caps are round numbers, so a result of any other size needs no second look. */
    private static final long ROUND = 100;

    private static final Pattern TOP =
            Pattern.compile("(?i)\\s*(?:--.*\\s+)*SELECT\\s+(?:ALL\\s+|DISTINCT\\s+)?TOP\\s+(\\d{1,18})\\b");
    private static final Pattern SET_OPERATION = Pattern.compile("(?i)\\bUNION\\b");

    private final ArchiveSettings archive;

    /** Asks the archive for one number. */
    interface Counter {
        long count(String adql) throws IOException;
    }

    RowCap(ArchiveSettings archive) {
        this.archive = archive;
    }

    /** Returns the cap that the user states, or else the one that is declared or known. ESA has none for its users. */
    long of(ArchiveCapabilities capabilities) {
        long declared = Math.min(capabilities.maxRows(), RemoteQuery.ALL_ROWS);
        long atEsa = archive.login().isAnonymous() ? Math.min(declared, ESA_ANONYMOUS) : RemoteQuery.ALL_ROWS;
        return archive.maxRows().orElse(archive.is(KnownArchive.ESA) ? atEsa : declared);
    }

    /** An archive may cut a result without a word, and may flag one that just reaches its TOP. */
    boolean hasCut(RemoteQuery query, QueryResult result, long cap, Counter counter) throws IOException {
        Matcher top = TOP.matcher(query.adql());
        long rows = result.rows();
        if (top.lookingAt()
                && rows >= Long.parseLong(top.group(1))
                && !SET_OPERATION.matcher(query.adql()).find()) {
            return false;
        }
        if (result.isCut() || rows == cap || rows >= query.maxRows()) {
            return true;
        }
        if (rows == 0 || rows % ROUND != 0) {
            return false;
        }
        try {
            String adql = query.adql().strip().replaceFirst(";$", "");
            return counter.count("SELECT COUNT(*) AS n FROM (SELECT TOP " + (rows + 1) + " 1 AS one FROM (" + adql
                            + "\n) AS q) AS r")
                    > rows;
        } catch (ArchiveFault e) {
            if (e.kind() == ArchiveFault.Kind.UNAVAILABLE) {
                throw e;
            }
            return true; // what cannot be shown to be whole is not passed off as whole
        }
    }
}
