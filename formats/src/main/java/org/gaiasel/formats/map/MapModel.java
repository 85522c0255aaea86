package org.gaiasel.formats.map;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/**
 * The model that goes with a map in a file. Unless it is the paper's, FITS, HDF5 and NumPy keep it whole in their
 * headers, and the other tables name it in a column.
 */
public final class MapModel {
    /** Our own keyword, whose value is the model in JSON. */
    static final String KEYWORD = "SELMODEL";

    private MapModel() {}

    /**
     * Returns the same cells under another model. Those for which it gives no curve become holes.
     *
     * @param name what messages call the map
     */
    public static M10Map apply(Model model, M10Map map, String name, Consumer<String> warnings) {
        if (Objects.equals(model, map.model())) {
            return map;
        }
        long strays = map.cells().stream().filter(c -> !model.isUsable(c.m10())).count();
        if (strays == map.cells().size()) {
            throw new GaiaselException("the model " + model.name() + " gives no curve at any M10 of " + name);
        }
        if (strays > 0) {
            warnings.accept("%s: the model %s gives no curve at the M10 of %d of its cells, which are left as holes"
                    .formatted(name, model.name(), strays));
        }
        M10Map.Builder builder = M10Map.builder(model);
        map.cells().forEach(builder::add);
        return builder.build();
    }

    /** M10 moves with the threshold that makes a source a tracer, so a map and its model must agree on it. */
    public static void requireSameTracers(Model given, Model original, String name) {
        if (given.maxTransits() != original.maxTransits()) {
            throw new GaiaselException(("the tracers of %s have up to %d transits, but the model %s is for %d;"
                            + " make a map for it with: gaiasel map build --model MODEL.json")
                    .formatted(name, original.maxTransits(), given.name(), given.maxTransits()));
        }
    }

    static Map<String, String> keywords(Model model) {
        return model.equals(Model.CG23) ? Map.of() : Map.of(KEYWORD, ModelFile.toLine(model));
    }

    /**
     * The user's choice outranks the file's.
     *
     * @param named what the file's column of that name holds
     */
    static Model choose(@Nullable Model given, Map<String, String> keywords, @Nullable String named, Input input)
            throws IOException {
        String line = keywords.get(KEYWORD);
        Model kept = line == null ? null : ModelFile.fromLine(line, "the model in " + input.name());
        if (given == null) {
            if (kept == null && named != null && !named.equals(Model.CG23.name())) {
                throw new GaiaselException(("%s goes with the model %s; give its file with --model, or --model cg23"
                                + " for the paper's in its place")
                        .formatted(input.name(), named));
            }
            return kept == null ? Model.CG23 : kept;
        }
        if (kept != null) {
            requireSameTracers(given, kept, input.name());
        } else if (named == null && given.maxTransits() != Model.CG23.maxTransits()) {
            input.warn(("the model %s is for tracers of up to %d transits, but the file does not say what its own have,"
                            + " and the paper's have %d; if in doubt: gaiasel map build --model MODEL.json")
                    .formatted(given.name(), given.maxTransits(), Model.CG23.maxTransits()));
        }
        if (kept != null ? !kept.equals(given) : named != null && !named.equals(given.name())) {
            input.warn("it goes with the model %s, but is read with that of --model, which differs"
                    .formatted(kept != null ? kept.name() : named));
        }
        return given;
    }
}
