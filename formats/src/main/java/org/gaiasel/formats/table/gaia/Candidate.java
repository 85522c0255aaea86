package org.gaiasel.formats.table.gaia;

import org.jspecify.annotations.Nullable;

/**
 * A column that may have a role.
 *
 * @param objection the evidence against it, as a clause about "it"
 */
record Candidate(int column, Basis basis, @Nullable String objection) {

    /** Why a column is a candidate, the best reason first. */
    enum Basis {
        NAMED("--column says so"),
        ARCHIVE_NAME("that is the Gaia archive's name"),
        MAIN_UCD("the UCD marks the main position"),
        GAIA_NAME("the name marks it as Gaia's"),
        ICRS_NAME("the name says ICRS"),
        USUAL_NAME("that is a usual name for it"),
        OTHER_NAME("that is one of its names"),
        ADDED_BY_VIZIER("VizieR computed it"),
        UCD("the UCD says so"),
        DECLARED_GALACTIC("the file declares these columns Galactic, whatever their names"),
        LOOSE_NAME("the name suggests it"),
        DESCRIPTION("the description says so");

        private final String reason;

        Basis(String reason) {
            this.reason = reason;
        }

        String reason() {
            return reason;
        }

        /** Whether a column that is found in this way may well be something else, which is then no fault. */
        boolean isLoose() {
            return compareTo(LOOSE_NAME) >= 0;
        }
    }

    boolean stands() {
        return objection == null;
    }

    /** Adds an objection, unless there is one already or the user named the column. */
    Candidate against(@Nullable String evidence) {
        return objection != null || basis == Basis.NAMED ? this : new Candidate(column, basis, evidence);
    }
}
