package org.gaiasel.calibration.check;

import static org.gaiasel.calibration.ResultTable.magnitude;
import static org.gaiasel.calibration.ResultTable.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gaiasel.calibration.Patch;
import org.gaiasel.calibration.RatioTable;
import org.gaiasel.calibration.ResultTable;
import org.gaiasel.calibration.fit.PatchSigmoid;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ScanCountModel;
import org.jspecify.annotations.Nullable;

/** Compares a model with the patches that its fit left out, or with all if the table has none of those. */
public final class Check {
    public static final String RESIDUALS = "residuals.csv";
    public static final String PATCHES = "patches.csv";

    private final RatioTable table;
    private final ModelFile model;
    private final boolean isHeldOut;
    private final List<Comparison> byM10;
    private final Consumer<String> warnings;

    public Check(RatioTable table, ModelFile model, Consumer<String> warnings) {
        this(table, model, null, warnings);
    }

    /** With the scan-count model, the tables and plots show its prediction too. */
    public Check(RatioTable table, ModelFile model, @Nullable ScanCountModel scans, Consumer<String> warnings) {
        table.requireTransits(
                model.model().maxTransits(), "the model " + model.model().name());
        Set<String> names = Set.copyOf(model.heldOut());
        List<Patch> heldOut =
                table.patches().stream().filter(p -> names.contains(p.name())).toList();
        this.table = table;
        this.model = model;
        this.warnings = warnings;
        this.isHeldOut = !heldOut.isEmpty();
        if (!isHeldOut && !model.model().equals(Model.CG23)) {
            warnings.accept("the model lists no patch of " + table.name() + " as held out, so all are checked; if it"
                    + " was fitted to them, fit again with --holdout 0.2 for a fair test");
        }
        this.byM10 = PatchSigmoid.fitAll(withCurve(isHeldOut ? heldOut : table.patches()), model.binWidth()).stream()
                .map(sigmoid -> new Comparison(sigmoid, model, scans))
                .sorted(Comparator.comparingDouble(each -> each.patch.m10()))
                .toList();
        if (scans != null && !hasScans()) {
            throw new GaiaselException(table.name() + " has no ra and dec, which the scan-count model needs");
        }
    }

    private boolean hasScans() {
        return byM10.stream().anyMatch(Comparison::hasScans);
    }

    /**
     * Writes the tables and the plots into a folder, which is made if need be.
     *
     * @param cuts the M10 at which one range of the residuals ends and the next begins
     * @param g the maps show the bin nearest to this
     */
    public void write(Path folder, List<Double> cuts, double g) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new GaiaselException(folder + " is a file; the check needs a folder");
        }
        Files.createDirectories(folder);
        List<List<Residuals>> ranges = Residuals.byRange(byM10, cuts);
        double bin = nearestBin(g);
        Residuals.TABLE.write(
                ranges.stream().flatMap(List::stream).toList(),
                table.isSimulated(),
                folder.resolve(RESIDUALS),
                OutputFormat.CSV);
        patchTable(bin).write(byM10, table.isSimulated(), folder.resolve(PATCHES), OutputFormat.CSV);

        Plots plots = new Plots(byM10, model, subject(), table.isSimulated());
        plots.residuals(ranges).write(folder.resolve("residuals.png"));
        plots.curves(bin).write(folder.resolve("curves.png"));
        plots.sigmoids().write(folder.resolve("sigmoids.png"));
        if (byM10.stream().anyMatch(each -> each.patch.place() != null)) {
            plots.maps(bin).write(folder.resolve("maps.png"));
        } else {
            Files.deleteIfExists(folder.resolve("maps.png")); // an earlier check's would pass for this one's
            warnings.accept(table.name() + " has no ra and dec, so there are no maps");
        }
    }

    /** Returns a sentence on what was compared, and how well it agrees. */
    public String summary() {
        String summary = String.format(
                Locale.ROOT, "%s: the rms residual is %.4f.", subject(), rms(byM10, each -> each.predicted));
        List<Comparison> placed = byM10.stream().filter(Comparison::hasScans).toList();
        return placed.isEmpty()
                ? summary
                : String.format(
                        Locale.ROOT,
                        "%s That of the scan-count model is %.4f%s.",
                        summary,
                        rms(placed, each -> each.byScans),
                        placed.size() < byM10.size() ? ", on the " + placed.size() + " with a position" : "");
    }

    private static double rms(List<Comparison> patches, Function<Comparison, double[]> prediction) {
        double squares = patches.stream()
                .mapToDouble(each -> each.squares(prediction.apply(each)))
                .sum();
        return Math.sqrt(
                squares / patches.stream().mapToInt(each -> each.patch.bins()).sum());
    }

    private String subject() {
        return String.format(
                Locale.ROOT,
                "Model %s on %,d %s%s%s",
                model.model().name(),
                byM10.size(),
                isHeldOut ? "held-out " : "",
                table.isSimulated() ? "simulated " : "",
                byM10.size() == 1 ? "patch" : "patches");
    }

    private List<Patch> withCurve(List<Patch> patches) {
        List<Patch> usable =
                patches.stream().filter(p -> model.model().isUsable(p.m10())).toList();
        String problem = "the model gives no curve at the M10 of %d of the %d patches"
                .formatted(patches.size() - usable.size(), patches.size());
        if (usable.isEmpty()) {
            throw new GaiaselException(problem);
        }
        if (usable.size() < patches.size()) {
            warnings.accept(problem + ", which are left out");
        }
        return usable;
    }

    private double nearestBin(double g) {
        return byM10.stream()
                .flatMap(each -> Arrays.stream(each.patch.g()).boxed())
                .distinct()
                .sorted()
                .min(Comparator.comparingLong(center -> Math.round(1e6 * Math.abs(center - g))))
                .orElseThrow();
    }

    private ResultTable<Comparison> patchTable(double g) {
        List<Field<Comparison>> fields = new ArrayList<>(List.of(
                Field.of("patch", DataType.TEXT, null, "meta.id", "The patch", c -> c.patch.name()),
                magnitude("m10", "Median G of its tracers", c -> c.patch.m10()),
                number("rms", "Of the model's residuals", c -> Math.sqrt(c.squares() / c.patch.bins())),
                magnitude("g", "The bin of the next three columns", c -> g),
                number("observed", "Completeness", c -> c.observedAt(g)),
                number("predicted", "Completeness", c -> c.predictedAt(g)),
                number("residual", "Predicted minus observed", c -> c.residualAt(g)),
                magnitude("x", "Of the patch's own sigmoid", c -> c.sigmoid.x()),
                magnitude("y", "Of the patch's own sigmoid", c -> c.sigmoid.y()),
                number("z", "Of the patch's own sigmoid", c -> c.sigmoid.z()),
                number("sigmoid_rms", "Of that sigmoid's residuals", c -> c.sigmoid.rms())));
        if (hasScans()) {
            fields.add(
                    number("scan_count", "Completeness by the scan-count model, in the same bin", c -> c.byScansAt(g)));
            fields.add(
                    number("scan_count_rms", "Of that model's residuals", c -> rms(List.of(c), each -> each.byScans)));
        }
        return new ResultTable<>("patches", fields);
    }
}
