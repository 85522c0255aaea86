package org.gaiasel.formats.model;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;

/** The top-level entries of a model's file, which are named as the columns of {@code gaiasel.models}. */
record ModelEntries(Map<String, Object> entries, String file) {
    static final List<String> NUMBERS =
            List.of("ax bx cx ay by cy az bz cz m_break sigma m10_min m10_max max_transits".split(" "));

    private static final List<String> REQUIRED = NUMBERS.subList(0, 10);
    private static final List<String> OTHER_NUMBERS = List.of("format_version", "bin_width", "name");

    static Map<String, Object> of(Model m) {
        Map<String, Object> entries = new LinkedHashMap<>();
        entries.put("format_version", ModelFile.VERSION);
        entries.put("name", m.name());
        double[] values = ModelNumbers.of(m);
        for (int i = 0; i < values.length; i++) {
            entries.put(NUMBERS.get(i), values[i]);
        }
        entries.put("max_transits", m.maxTransits());
        return entries;
    }

    ModelFile toFile(Path path, Consumer<String> warnings) {
        try {
            requireKnownVersion();
            Model model = model();
            requireSound(model);
            warnOfGaps(warnings);
            Object name = entries.get("name");
            return new ModelFile(
                    name == null ? ModelNames.afterFile(model, path) : ModelNames.named(model, name.toString()),
                    number("bin_width", 0),
                    entries.get("held_out") instanceof List<?> patches
                            ? patches.stream().map(String::valueOf).toList()
                            : List.of(),
                    Boolean.TRUE.equals(entries.get("is_simulated")));
        } catch (GaiaselException e) {
            throw new GaiaselException(file + ": " + e.getMessage(), e);
        }
    }

    private void requireKnownVersion() {
        if (number("format_version", ModelFile.VERSION) != ModelFile.VERSION) {
            throw new GaiaselException("its format_version is %s, but this gaiasel reads version %d; upgrade gaiasel"
                    .formatted(entries.get("format_version"), ModelFile.VERSION));
        }
    }

    private Model model() {
        List<String> missing =
                REQUIRED.stream().filter(key -> !entries.containsKey(key)).toList();
        if (!missing.isEmpty()) {
            throw new GaiaselException("it lacks %s; a model has the top-level numbers %s"
                    .formatted(String.join(", ", missing), String.join(", ", REQUIRED)));
        }
        double[] p = REQUIRED.stream().mapToDouble(key -> number(key, 0)).toArray();
        double transits = number("max_transits", Model.CG23.maxTransits());
        ModelFile.requireTransits(transits);
        return new Model(
                "unnamed",
                p[0],
                p[1],
                p[2],
                p[3],
                p[4],
                p[5],
                p[6],
                p[7],
                p[8],
                p[9],
                number("sigma", 0),
                number("m10_min", Model.CG23.m10Min()),
                number("m10_max", Model.CG23.m10Max()),
                (int) transits);
    }

    /** Broken lines that are positive at both ends of the range and at the break are so throughout. */
    private static void requireSound(Model model) {
        if (model.sigma() < 0) {
            throw new GaiaselException("sigma cannot be negative, but is " + model.sigma());
        }
        if (model.m10Min() > model.m10Max()) {
            throw new GaiaselException("m10_min, " + model.m10Min() + ", is above m10_max, " + model.m10Max());
        }
        DoubleStream.of(model.m10Min(), model.mBreak(), model.m10Max())
                .filter(m10 -> model.isCalibrated(m10) && !model.isUsable(m10))
                .findFirst()
                .ifPresent(m10 -> {
                    throw new GaiaselException(("it gives no curve at M10 = %s, which is between m10_min and m10_max:"
                                    + " there y is %s and z is %s. Both must be positive, and M10 from 10 to below 22.04")
                            .formatted(
                                    m10,
                                    (float) ModelNumbers.sigmoid(model, m10).y(),
                                    (float) ModelNumbers.sigmoid(model, m10).z()));
                });
    }

    private void warnOfGaps(Consumer<String> warnings) {
        entries.forEach((key, value) -> {
            if (value instanceof Number && !NUMBERS.contains(key) && !OTHER_NUMBERS.contains(key)) {
                warnings.accept(key + " is no part of a model, and is ignored");
            }
        });
        if (!entries.containsKey("m10_min") || !entries.containsKey("m10_max")) {
            warnings.accept("m10_min or m10_max is missing, so is_calibrated goes by the paper's");
        }
    }

    private double number(String key, double otherwise) {
        Object value = entries.getOrDefault(key, otherwise);
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue() + 0.0; // PostgreSQL would read -0.0 back as 0
        }
        throw new GaiaselException(key + " must be a finite number, not "
                + (value instanceof String ? "the text \"" + value + '"' : value));
    }
}
