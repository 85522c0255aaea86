package org.gaiasel.cli.sample;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.options.ArchiveOptions;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.Folders;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.SampleOrigin;
import org.gaiasel.db.internal.samples.SampleEntry;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.loader.samples.ArchiveSamples;
import org.gaiasel.loader.samples.SampleDefinition;
import org.gaiasel.loader.samples.Samples;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.Cone;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.samples.Estimate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "define",
        description = "Define a subsample: count the share of a table's rows that pass a cut, by sky cell, G and,"
                + " if you ask, colour.")
final class SampleDefineCommand implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The name that sample_completeness will take.")
    private String name;

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            description =
                    "The table of parent rows, here or at the archive. Default: gaiadr3.gaia_source, or the archive's name for it.")
    private @Nullable String table;

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            required = true,
            description = "The ADQL that is true of a selected row, such as 'ruwe < 1.4'.")
    private String condition;

    @Option(
            names = "--order",
            paramLabel = "K",
            defaultValue = "5",
            description = "The HEALPix order of the cells, 0 to 12. Default: ${DEFAULT-VALUE}.")
    private int order;

    @Option(
            names = "--g-bins",
            paramLabel = "FROM:TO:WIDTH",
            defaultValue = "3:22:0.5",
            converter = BinRanges.class,
            description = "The bins of G. Default: ${DEFAULT-VALUE}.")
    private Bins gBins;

    @ArgGroup(exclusive = false)
    private @Nullable ColourOptions colourOptions;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description = "The column that has the role g, ra, dec or source_id, if its name does not tell.")
    private Map<Role, String> roles = new EnumMap<>(Role.class);

    @Option(
            names = "--cone",
            arity = "3",
            paramLabel = "RA DEC R",
            hideParamSyntax = true,
            description = "Count only this cone, in degrees, which the table must cover.")
    private double @Nullable [] cone;

    @Mixin
    private EstimateOptions estimateOptions;

    @Option(names = "--replace", description = "Replace another sample of this name.")
    private boolean replace;

    @Mixin
    private ArchiveOptions archiveOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    static final class ColourOptions {
        @Option(
                names = "--colour",
                paramLabel = "EXPRESSION",
                required = true,
                description = "Also count by this ADQL number, such as bp_rp.")
        private String expression;

        @Option(
                names = "--colour-bins",
                paramLabel = "FROM:TO:WIDTH",
                required = true,
                converter = BinRanges.class,
                description = "The bins of that colour.")
        private Bins bins;
    }

    @Override
    public Integer call() throws IOException {
        Optional<ArchiveSettings> archive = archiveOptions.settings();
        String parents =
                table != null ? table : archive.map(ArchiveOptions::dr3Table).orElse(SampleOrigin.GAIA_SOURCE);
        SampleDefinition.Colour colour = colourOptions == null
                ? null
                : new SampleDefinition.Colour(colourOptions.expression, colourOptions.bins);
        SampleDefinition definition = new SampleDefinition(
                name,
                parents,
                condition,
                order,
                gBins,
                colour,
                estimateOptions.estimate().orElse(Estimate.BETA),
                cone());
        try (Workspace workspace = databaseOptions.open()) {
            SampleEntry sample = define(definition, archive, workspace);
            System.err.printf(
                    Locale.ROOT,
                    "Defined the sample %s: %,d selected of the %,d %srows of %s that lie in its bins.%n",
                    name,
                    sample.selected(),
                    sample.parents(),
                    sample.origin().isSimulated() ? "SIMULATED " : "",
                    sample.origin().table());
            SampleNotes.print(sample, workspace.database().jdbi());
        }
        return 0;
    }

    private SampleEntry define(SampleDefinition definition, Optional<ArchiveSettings> archive, Workspace workspace)
            throws IOException {
        Samples samples = new Samples(workspace.database().jdbi());
        if (archive.isEmpty()) {
            return samples.define(definition, roles, replace);
        }
        Progress progress = new ConsoleProgress();
        TapClient client = workspace.own(() -> new TapClient(archive.get(), Progress.warningsTo(progress::warn)));
        return new ArchiveSamples(samples, client, Folders.cache(), progress).define(definition, roles, replace);
    }

    private @Nullable Cone cone() {
        if (cone != null && cone.length > 3) {
            throw new GaiaselException("--cone may be given only once");
        }
        return cone == null ? null : new Cone(cone[0], cone[1], cone[2]);
    }

    static final class BinRanges implements ITypeConverter<Bins> {
        @Override
        public Bins convert(String text) {
            try {
                return Bins.parse(text);
            } catch (GaiaselException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
