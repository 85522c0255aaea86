package org.gaiasel.formats.table.input;

/** Bounds on what a reader holds at once, so that a damaged length is a message and not the end of the heap. */
public final class ReadLimits {
    public static final int ROW_BYTES = 1 << 23;
    public static final String ROW_TOO_LARGE = "the row is larger than the limit of 8 MiB";

    public static final int COLUMNS = 10_000;
    public static final String TOO_MANY_COLUMNS = "there are more than the limit of 10,000 columns";

    public static final int HEADER_BYTES = 1 << 22;
    public static final String HEADER_TOO_LARGE = "the header is larger than the limit of 4 MiB";

    private ReadLimits() {}

    public static String fileTooLarge(long maxBytes) {
        return "the file holds more than the limit of " + maxBytes + " bytes";
    }
}
