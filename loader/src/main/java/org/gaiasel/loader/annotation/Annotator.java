package org.gaiasel.loader.annotation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.WrongGuess;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;

/** Copies table files, adding M10 and completeness from one map. A copy appears whole or not at all. */
public final class Annotator {
    private final SelectionFunction function;
    private final Model model;
    private final Heading heading;

    /** What was written, and the names of the columns from which the new ones were computed. */
    public record Annotated(long rows, long withCompleteness, List<String> usedColumns) {}

    public Annotator(String mapName, M10Map map, boolean isSimulated) {
        this.function = SelectionFunction.of(map);
        this.model = map.model();
        List<Info> infos = new ArrayList<>(List.of(
                Info.of("gaiasel_map", mapName),
                Info.of("gaiasel_model", map.model().name())));
        if (isSimulated) {
            infos.add(new Info(Info.SIMULATED, mapName, null, "The map is SIMULATED. It is not the real sky."));
        }
        this.heading = new Heading("annotated", null, infos);
    }

    public Annotated annotate(Path source, ReadOptions options, Path target, OutputFormat format) throws IOException {
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw new GaiaselException(target + " is the file being read; give the copy another name");
        }
        Input input = new Input(source, source.toString(), options.keepingValues());
        TableFile table = TableFile.of(input);
        try (Progress.Stage stage = options.progress().begin("Annotating " + source.getFileName(), input.size())) {
            input.reportTo(stage);
            try {
                return write(TextCheck.trusting(table.guessedRows()), input, target, format);
            } catch (WrongGuess e) {
                return write(TextCheck.allUnicode(table.rows()), input, target, format);
            }
        }
    }

    private Annotated write(Rows rows, Input input, Path target, OutputFormat format) throws IOException {
        try (rows) {
            Roles roles =
                    new Roles(input.name(), rows.columns(), input.options().roles());
            AnnotatedRows annotated = new AnnotatedRows(rows, roles, function, model);
            AtomicLong count = new AtomicLong();
            OutputFile.write(target, out -> count.set(format.write(annotated, heading, out)));
            return new Annotated(count.get(), annotated.withCompleteness(), annotated.usedColumns());
        }
    }
}
