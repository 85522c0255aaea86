package org.gaiasel.loader.catalog;

import java.util.Locale;

/** What a load did, and the catalogue as it is now. */
public record Loaded(Outcome outcome, Catalogue catalogue, long newRows) {
    public enum Outcome {
        CREATED,
        APPENDED,
        REPLACED,
        UNCHANGED
    }

    /** Says it in a sentence for the user. */
    public String message() {
        String name = catalogue.name().toString();
        return switch (outcome) {
            case CREATED -> "Loaded " + count(newRows) + " into " + name + ".";
            case APPENDED ->
                "Added " + count(newRows) + " to " + name + ", which now has " + count(catalogue.rows()) + ".";
            case REPLACED -> "Replaced " + name + " with " + count(newRows) + ".";
            case UNCHANGED -> "Already loaded: " + name + " has " + count(catalogue.rows()) + ".";
        };
    }

    private String count(long rows) {
        return String.format(
                Locale.ROOT, "%,d %s%s", rows, catalogue.isSimulated() ? "simulated " : "", rows == 1 ? "row" : "rows");
    }
}
