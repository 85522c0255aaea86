package org.gaiasel.remote;

import java.io.IOException;
import org.gaiasel.udf.GaiaselException;

/** A fault of an archive, or its verdict on a query, as against a fault of ours. The message names the archive. */
public final class ArchiveFault extends GaiaselException {
    /** What went wrong. */
    public enum Kind {
        /** The archive does not take this query. */
        REFUSED,
        /** The archive does not let us in. */
        DENIED,
        /** The query ran out of the archive's time. */
        TOO_SLOW,
        /** The archive's cap on rows left some out. */
        CUT,
        /** The archive is down, full, or not TAP. The same query may succeed later. */
        UNAVAILABLE
    }

    private final Kind kind;

    public ArchiveFault(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** Words a fault, and adds the way out if one is known. */
    static ArchiveFault of(ArchiveSettings archive, Kind kind, String words) {
        boolean isOfQuota = FaultText.isOfQuota(words);
        Kind refined =
                isOfQuota ? Kind.UNAVAILABLE : kind == Kind.REFUSED && FaultText.isOfTime(words) ? Kind.TOO_SLOW : kind;
        String advice = isOfQuota
                ? "; the archive is out of quota, so try again later" + orLogIn(archive)
                : refined == Kind.TOO_SLOW
                        ? "; the query is too slow for the archive, so narrow it" + orLogIn(archive)
                        : "";
        return new ArchiveFault(
                refined, "the archive " + archive.url() + ": " + archive.login().hiddenIn(words) + advice);
    }

    static ArchiveFault of(ArchiveSettings archive, IOException e) {
        String words = Retries.describe(e);
        if (!(e instanceof Refusal refusal)) {
            return of(archive, Kind.UNAVAILABLE, words);
        }
        if (Refusal.hasStatus(e, 404, 405)) {
            return of(archive, Kind.UNAVAILABLE, words + "; is this the base URL of a TAP service?");
        }
        if (refusal.status == 403) {
            return of(archive, Kind.DENIED, words);
        }
        if (refusal.status == 401) {
            return of(
                    archive,
                    Kind.DENIED,
                    words
                            + (archive.login().isAnonymous()
                                    ? "; log in with --archive-user, or set GAIASEL_ARCHIVE_TOKEN"
                                    : "; it does not take the login " + archive.login()));
        }
        String wait = refusal.retryAfter.toSeconds() > 0
                ? "; it asks us to wait " + refusal.retryAfter.toSeconds() + " s"
                : "";
        return of(
                archive,
                refusal.status == 408 ? Kind.TOO_SLOW : refusal.mayPass() ? Kind.UNAVAILABLE : Kind.REFUSED,
                words + wait);
    }

    static ArchiveFault tooLarge(ArchiveSettings archive) {
        return of(
                archive, Kind.REFUSED, "its result is larger than --archive-max-bytes, which is " + archive.maxBytes());
    }

    /** Returns the end of a sentence that advises a login, unless there is one. */
    public static String orLogIn(ArchiveSettings archive) {
        return archive.login().isAnonymous() ? ", or log in with --archive-user NAME" : "";
    }

    public Kind kind() {
        return kind;
    }

    /** Adds the text of a query that the user did not write, if the archive found fault with it. */
    public ArchiveFault ofQuery(String adql) {
        return kind == Kind.UNAVAILABLE || kind == Kind.DENIED
                ? this
                : new ArchiveFault(kind, getMessage() + "\nThe query was: " + adql);
    }
}
