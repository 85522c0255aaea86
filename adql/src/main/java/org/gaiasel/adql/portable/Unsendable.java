package org.gaiasel.adql.portable;

/** Says that an archive would not take a part of a query, or would give it another meaning. */
public final class Unsendable extends RuntimeException {
    /** Takes a few words that name the part. */
    Unsendable(String what) {
        super(what, null, false, false);
    }
}
