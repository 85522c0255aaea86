package org.gaiasel.cli.sample;

import java.util.Optional;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.samples.Estimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a sample's counts are to become a fraction. */
final class EstimateOptions {
    private enum Kind {
        BETA,
        HIERARCHICAL
    }

    @Option(
            names = "--estimate",
            paramLabel = "beta|hierarchical",
            description =
                    "For a bin in which k of n rows are selected, beta is (k + 1) / (n + 2), or NULL if n is 0. hierarchical is k / n in the smallest enclosing cell that has enough rows. Default: beta, or what an exported file says.")
    private @Nullable Kind kind;

    @Option(
            names = "--min-count",
            paramLabel = "N",
            description = "The parent rows that a cell needs for the hierarchical estimate. Default: 1.")
    private @Nullable Integer minCount;

    Optional<Estimate> estimate() {
        if (kind == Kind.HIERARCHICAL) {
            return Optional.of(Estimate.hierarchical(minCount == null ? 1 : minCount));
        }
        if (minCount != null) {
            throw new GaiaselException("--min-count needs --estimate hierarchical");
        }
        return kind == null ? Optional.empty() : Optional.of(Estimate.BETA);
    }
}
