package org.gaiasel.loader.annotation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.common.WarningOnce;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Rows;
import org.gaiasel.common.table.TextFields;
import org.gaiasel.formats.output.Appender;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable.Part;
import org.gaiasel.formats.table.input.OpenTable.WrongGuess;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.SelectionFunction;
import org.jspecify.annotations.Nullable;

/** Copies table files, adding M10 and completeness from one map. A copy appears whole or not at all. */
public final class Annotator {
    private final SelectionFunction function;
    private final Model model;
    private final String mapName;
    private final Release release;
    private final List<Info> infos;

    /** What was done, and the names of the columns from which the new ones were computed. The rows are those that were read. */
    public record Annotated(
            long rows, long withCompleteness, List<String> usedColumns, Thinning.@Nullable Thinned thinned) {}

    private record Job(Input input, AnnotateOptions wanted, Path target, OutputFormat format) {}

    /** For a map of DR3. */
    public Annotator(String mapName, M10Map map, boolean isSimulated) {
        this(mapName, map, isSimulated, Release.DR3);
    }

    public Annotator(String mapName, M10Map map, boolean isSimulated, Release release) {
        this.mapName = mapName;
        this.release = release;
        this.function = SelectionFunction.of(map);
        this.model = map.model();
        this.infos = new ArrayList<>(List.of(
                Info.of("gaiasel_map", mapName),
                Info.of("gaiasel_model", map.model().name())));
        if (isSimulated) {
            infos.add(new Info(Info.SIMULATED, mapName, null, "The map is SIMULATED. It is not the real sky."));
        }
    }

    public Annotated annotate(Path source, ReadOptions options, Path target, OutputFormat format) throws IOException {
        return annotate(source, options, AnnotateOptions.NONE, target, format);
    }

    public Annotated annotate(
            Path source, ReadOptions options, AnnotateOptions wanted, Path target, OutputFormat format)
            throws IOException {
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw new GaiaselException(target + " is the file being read; give the copy another name");
        }
        Input input = new Input(
                source, source.toString(), options.keepingValues().reportingTo(new WarningOnce(options.progress())));
        input.skipHashing();
        TableFile table = TableFile.of(input);
        Roles roles = Roles.of(table, input);
        try (Progress.Stage stage = options.progress().begin("Annotating " + source.getFileName(), input.size())) {
            input.reportTo(stage);
            Job job = new Job(input, wanted, target, format);
            // A pipe cannot be written again after a false start.
            boolean mayStartAgain = !Files.exists(target) || Files.isRegularFile(target);
            try {
                if (mayStartAgain) {
                    Annotated copied = append(table, roles, job);
                    return copied != null ? copied : write(TextCheck.trusting(table.guessedRows()), roles, job, null);
                }
            } catch (WrongGuess ignored) {
                // The survey leaves nothing to guess.
            }
            Rows rows = TextCheck.allUnicode(table.rows());
            return write(rows, Roles.of(table, input), job, null);
        }
    }

    /** The quick way, which copies the file's own columns unread. Returns null if it is not open to this file. */
    private @Nullable Annotated append(TableFile table, Roles roles, Job job) throws IOException {
        List<Part> parts = Appender.writes(job.format()) ? table.parts(Long.MAX_VALUE) : List.of();
        if (parts.size() != 1) {
            return null;
        }
        Rows rows = parts.get(0).open();
        Optional<Appender> appender = Appender.of(rows, job.format());
        if (appender.isEmpty()) {
            rows.close();
            return null;
        }
        try {
            return write(rows, roles, job, appender.get());
        } catch (GaiaselException e) {
            // Only the full reader of text can judge an odd line, or say where a fault is.
            if (rows instanceof TextFields) {
                return null;
            }
            throw e;
        }
    }

    private Annotated write(Rows rows, Roles roles, Job job, @Nullable Appender appender) throws IOException {
        Input input = job.input();
        AnnotateOptions wanted = job.wanted();
        try (rows) {
            Optional<SampleCompleteness> sample = Optional.ofNullable(wanted.sample())
                    .map(named ->
                            new SampleCompleteness(function, named.indexed(), wanted.colourColumn(), rows, input));
            AnnotatedRows annotated = new AnnotatedRows(
                    rows,
                    roles,
                    function,
                    model,
                    Stream.<AddedProbability>concat(sample.stream(), Stream.ofNullable(wanted.scans()))
                            .toList());
            ThinnedRows thinned = wanted.thinning() == null
                    ? null
                    : new ThinnedRows(
                            annotated,
                            NamedColumn.find(annotated.columns(), wanted.probability(), "--thin", input.name()),
                            wanted.thinning(),
                            input.name());
            annotated.explain(input);
            Optional<String> warning =
                    roles.release().flatMap(clue -> clue.release().warningFor(input.name(), mapName, release));
            warning.ifPresent(input.options().progress()::warn);
            Heading heading = new Heading(
                    "annotated",
                    null,
                    Stream.of(infos.stream(), wanted.infos().stream(), warning.map(Info::warning).stream())
                            .flatMap(some -> some)
                            .toList());
            Rows written = thinned != null ? thinned : annotated;
            OutputFile.write(job.target(), out -> {
                if (appender != null) {
                    appender.write(written, thinned == null, heading, out);
                } else {
                    job.format().write(written, heading, out);
                }
            });
            RoleReport.sentinels(annotated.gSentinels()).ifPresent(input::warn);
            return new Annotated(
                    annotated.count(),
                    annotated.withCompleteness(),
                    Stream.concat(
                                    annotated.usedColumns().stream(),
                                    sample.flatMap(SampleCompleteness::colourName).stream())
                            .toList(),
                    thinned == null ? null : thinned.outcome());
        }
    }
}
