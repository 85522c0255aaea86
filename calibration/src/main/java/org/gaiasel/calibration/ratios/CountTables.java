package org.gaiasel.calibration.ratios;

import static org.gaiasel.calibration.ResultTable.count;
import static org.gaiasel.calibration.ResultTable.magnitude;
import static org.gaiasel.calibration.ResultTable.number;
import static org.gaiasel.common.table.DataType.DOUBLE;
import static org.gaiasel.common.table.DataType.LONG;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gaiasel.calibration.ResultTable;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.formats.output.OutputFormat;

/** What was counted, as tables. */
public final class CountTables {
    private static final Field<Bin> PATCH = Field.of("patch", LONG, null, "meta.id", "The patch", b -> b.patch.id);
    private static final Field<Bin> M10 = magnitude("m10", "Median G of the patch's tracers", b -> b.patch.m10);
    private static final Field<Bin> RA = Field.of(
            "ra",
            DOUBLE,
            "deg",
            "pos.eq.ra;meta.main",
            "Centre of the patch",
            b -> b.patch.box.center().lonDeg());
    private static final Field<Bin> DEC = Field.of(
            "dec",
            DOUBLE,
            "deg",
            "pos.eq.dec;meta.main",
            "Centre of the patch",
            b -> b.patch.box.center().latDeg());

    private final List<PatchCounts> patches;
    private final Recipe recipe;
    private final boolean isSimulated;

    private record Bin(PatchCounts patch, int index) {
        double deep() {
            return patch.deep[index];
        }

        double matched() {
            return patch.matched[index];
        }
    }

    CountTables(List<PatchCounts> patches, Recipe recipe, boolean isSimulated) {
        this.patches = patches;
        this.recipe = recipe;
        this.isSimulated = isSimulated;
    }

    /** Writes a row for each bin that has deep sources. */
    public void writeRatios(Path file, OutputFormat format) throws IOException {
        List<Bin> bins = patches.stream()
                .flatMap(patch -> IntStream.range(0, patch.deep.length).mapToObj(index -> new Bin(patch, index)))
                .filter(bin -> bin.deep() > 0)
                .toList();
        List<Field<Bin>> fields = List.of(
                PATCH,
                M10,
                magnitude("g", "Centre of the bin", bin -> recipe.bins().center(bin.index)),
                count("n_deep", "Deep sources", Bin::deep),
                count("n_matched", "Those of them that are in Gaia", Bin::matched),
                number("ratio", "Observed completeness", bin -> bin.matched() / bin.deep()),
                RA,
                DEC,
                count("max_transits", "The most transits of a tracer", bin -> recipe.maxTransits()));
        new ResultTable<>("ratios", fields).write(bins, isSimulated, file, format);
    }

    /** Writes a row for each patch, with its colour transformation. */
    public void writePatches(Path file, OutputFormat format) throws IOException {
        List<Field<Bin>> fields = List.of(
                PATCH,
                M10,
                RA,
                DEC,
                count("n_gaia", "Gaia sources", b -> b.patch.gaiaSources),
                count("n_tracers", "Those of them that are tracers", b -> b.patch.tracers),
                count("n_matched", "Matches that have r and i", b -> (double) b.patch.matches()),
                number(
                        "a",
                        "In G = a r + b (r - i) + c",
                        b -> b.patch.transformation().a()),
                number(
                        "b",
                        "In G = a r + b (r - i) + c",
                        b -> b.patch.transformation().b()),
                magnitude(
                        "c",
                        "In G = a r + b (r - i) + c",
                        b -> b.patch.transformation().c()),
                magnitude(
                        "scatter",
                        "Of the matches' G about that",
                        b -> b.patch.transformation().scatter()));
        new ResultTable<>("patches", fields)
                .write(patches.stream().map(patch -> new Bin(patch, 0)).toList(), isSimulated, file, format);
    }

    /** Returns a sentence on the patches and the matches. */
    public String summary() {
        return String.format(
                Locale.ROOT,
                "%,d %spatches with M10 from %.2f to %.2f, in which %,d of %,d Gaia sources have a match.",
                patches.size(),
                isSimulated ? "simulated " : "",
                patches.stream().mapToDouble(patch -> patch.m10).min().orElseThrow(),
                patches.stream().mapToDouble(patch -> patch.m10).max().orElseThrow(),
                patches.stream().mapToLong(PatchCounts::matches).sum(),
                patches.stream().mapToLong(patch -> patch.gaiaSources).sum());
    }
}
