package org.gaiasel.common.tracers;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the cells of a map that is built, for the command and for the Spark job alike. */
public final class TilingOptions {
    @Option(names = "--order", paramLabel = "K", description = "Cells of this one HEALPix order, 0 to 12. Default: 7.")
    private @Nullable Integer order;

    @Option(
            names = "--orders",
            paramLabel = "A:B",
            description = "Cells from order A to order B, finer where there are more tracers. Default with --method:"
                    + " 7:10 for split, 8:12 for fill.")
    private @Nullable String orders;

    @Option(
            names = "--method",
            paramLabel = "split|fill",
            description = "split, the default, divides a cell if all four children have enough tracers. fill gives"
                    + " each place the median of the smallest cell around it that has enough.")
    private Tiling.@Nullable Method method;

    @Option(
            names = "--min-tracers",
            paramLabel = "N",
            description = "A cell needs at least this many tracers to get an M10. Default: ${DEFAULT-VALUE}.")
    private int minTracers = Tiling.DEFAULT_MIN_TRACERS;

    public Tiling toTiling() {
        return Tiling.of(order, orders, method, minTracers);
    }
}
