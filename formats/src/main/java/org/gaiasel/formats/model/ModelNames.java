package org.gaiasel.formats.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import org.gaiasel.common.Sha256;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.ModelNumbers;

/** A name stands for one set of numbers, in a database and in the files that mention it. */
public final class ModelNames {
    private static final int DIGEST_BYTES = 4;
    private static final int LONGEST_STEM = 40;

    private ModelNames() {}

    /** Names a model after its file and a digest of its numbers, so that a new fit never takes an old one's name. */
    public static Model afterFile(Model model, Path file) {
        Map<String, Object> numbers = ModelEntries.of(model);
        numbers.keySet().retainAll(ModelEntries.NUMBERS);
        byte[] digest = Sha256.newDigest().digest(Json.write(numbers, false).getBytes(UTF_8));
        String stem = String.valueOf(file.getFileName())
                .replaceFirst("(?i)\\.json(\\.gz)?$", "")
                .replaceAll("\\W+", "_");
        String start = stem.isEmpty() ? "model" : stem.substring(0, Math.min(stem.length(), LONGEST_STEM));
        return named(model, start + "-" + HexFormat.of().formatHex(digest, 0, DIGEST_BYTES));
    }

    /** Refuses a name that is not fit for every header, or is the paper's. */
    public static void requireFree(String name) {
        if (!name.matches("\\w[\\w.+-]{0,62}")) {
            throw new GaiaselException(
                    "a model's name is up to 63 letters, digits and _ . + -, so it cannot be " + BadValue.quoted(name));
        }
        if (name.equalsIgnoreCase(Model.CG23.name())) {
            throw new GaiaselException("cg23 is the name of the paper's model; give any other a name of its own");
        }
    }

    /** Only the paper's numbers may have the paper's name. */
    public static Model named(Model m, String name) {
        Model named = ModelNumbers.toModel(name, ModelNumbers.of(m), m.maxTransits());
        if (!named.equals(Model.CG23)) {
            requireFree(name);
        }
        return named;
    }
}
