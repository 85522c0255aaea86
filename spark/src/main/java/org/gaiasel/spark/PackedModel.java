package org.gaiasel.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.udf.Model;

/** A model as text, in which form it travels to the executors. */
final class PackedModel {
    private PackedModel() {}

    static String pack(Model model) {
        return ModelFile.toLine(model);
    }

    static Model unpack(String packed) {
        try {
            return ModelFile.fromLine(packed, "the model");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
