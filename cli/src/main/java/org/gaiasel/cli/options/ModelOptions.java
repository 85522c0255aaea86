package org.gaiasel.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option of every command that can work with a calibration other than the paper's. */
public final class ModelOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--model",
            paramLabel = "MODEL.json",
            description = "The calibration to use, as calibrate fit writes it. Default: the paper's, cg23, unless a"
                    + " map's file brings its own.")
    private @Nullable Path path;

    private @Nullable ModelFile file;

    /** For a command in which the model goes with the option {@code --map}. */
    public void requireMap(@Nullable String mapSource) {
        if (path != null && mapSource == null) {
            throw new ParameterException(spec.commandLine(), "--model needs --map: a map in the database has its own");
        }
    }

    /** The model that the user named, if any. */
    @Nullable
    public Model given() {
        return path != null ? orPapers() : null;
    }

    public Model orPapers() {
        return file().model();
    }

    public ModelFile file() {
        if (file == null) {
            file = path == null || (path.toString().equals(Model.CG23.name()) && Files.notExists(path))
                    ? ModelFile.of(Model.CG23)
                    : read(path);
        }
        return file;
    }

    /** Returns a map that has this model. With one that was fitted to simulated ratios, it is simulated too. */
    public NewMap labelled(NewMap map) {
        return file().isSimulated() ? map.simulated() : map;
    }

    /** Words for the end of a sentence about a map, which say nothing of the paper's model. */
    public static String mention(Model model) {
        return model.equals(Model.CG23) ? "" : ", with the model " + model.name();
    }

    private static ModelFile read(Path path) {
        ConsoleProgress progress = new ConsoleProgress();
        ModelFile read = ModelFile.read(path, progress);
        if (read.isSimulated()) {
            progress.warn(path + " was fitted to simulated data, and says nothing of the real Gaia");
        }
        return read;
    }
}
