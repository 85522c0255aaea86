package org.gaiasel.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.options.ArchiveOptions;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Preloading;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.OutputFile;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.tap.LocalQuery;
import org.gaiasel.tap.query.Explanation;
import org.gaiasel.tap.query.Outcome;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(name = "query", description = "Run one ADQL query, with no server, on local tables or an archive's.")
public final class QueryCommand implements Callable<Integer> {
    private static final int ROWS_ON_A_TERMINAL = 100;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "ADQL", description = "The query, or - to read it from standard input.")
    private String query;

    @Option(
            names = "--format",
            paramLabel = "F",
            order = 1,
            converter = FormatName.class,
            description =
                    "csv, tsv, votable, votable/td, fits, ecsv, json or parquet. Default: by the name of the output file;"
                            + " else CSV, or on a terminal the first rows in columns.")
    private @Nullable OutputFormat format;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = 2,
            description = "Write to this file, compressed if its name ends in .gz, instead of standard output.")
    private @Nullable Path output;

    @Option(
            names = "--explain",
            order = 3,
            description = "Run nothing, and print the plan and each query that would be sent to the archive.")
    private boolean explains;

    @Mixin
    private ArchiveOptions archiveOptions;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        if (query.matches("[^\\s*]+\\.\\w+")) {
            throw new ParameterException(
                    spec.commandLine(), query + " is not a query. To read one from that file, write: - < " + query);
        }
        String adql = query.equals("-") ? new String(System.in.readAllBytes(), UTF_8) : query;
        Optional<ArchiveSettings> archive = archiveOptions.settings();
        try (Workspace workspace = Preloading.during(databaseOptions::open, QueryCommand::preloadParser)) {
            Optional<Gateway> gateway =
                    archive.map(settings -> workspace.own(() -> new Gateway(settings, new ConsoleProgress())));
            LocalQuery local = workspace.own(() -> new LocalQuery(workspace.database(), gateway));
            if (explains) {
                Explanation explanation = local.explain(adql);
                System.out.println(explanation.plan());
                explanation.texts().forEach(System.out::println);
                explanation.notes().forEach(System.err::println);
            } else if (output != null) {
                OutputFormat chosen = format != null ? format : formatOf(output);
                OutputFile.write(output, out -> run(local, adql, chosen, Long.MAX_VALUE, out));
                System.err.println("Wrote " + output + ".");
            } else if (format == null && isTerminal()) {
                show(local, adql);
            } else {
                pipe(local, adql, format != null ? format : OutputFormat.CSV);
            }
        }
        return ExitCode.OK;
    }

    private static void preloadParser() {
        Adql.parse("SELECT TOP 1 a, f(b, 1.5) AS c FROM s.t WHERE a > 1", QueryLimits.DEFAULT);
    }

    private static void show(LocalQuery local, String adql) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Outcome outcome = run(local, adql, OutputFormat.TSV, ROWS_ON_A_TERMINAL, text);
        TextTable table = new TextTable();
        text.toString(UTF_8).lines().forEach(line -> table.row((Object[]) line.split("\t", -1)));
        table.print();
        if (outcome.isCut()) {
            System.err.println("These are the first " + outcome.rows() + " rows. For all, use --output or --format.");
        }
    }

    /** System.out would hide a full disk, and would go on writing after {@code head} has read enough. */
    private static void pipe(LocalQuery local, String adql, OutputFormat format) throws IOException {
        try {
            run(local, adql, format, Long.MAX_VALUE, new FileOutputStream(FileDescriptor.out));
        } catch (IOException e) {
            if (!String.valueOf(e.getMessage()).endsWith("Broken pipe")) {
                throw e;
            }
        }
    }

    private static Outcome run(LocalQuery local, String adql, OutputFormat format, long maxRows, OutputStream out)
            throws IOException {
        Outcome outcome = local.run(adql, format, maxRows, out);
        outcome.warnings().forEach(new ConsoleProgress()::warn);
        return outcome;
    }

    private static OutputFormat formatOf(Path file) {
        return OutputFormat.ofFile(file)
                .orElseThrow(() -> new GaiaselException("the name " + file
                        + " does not tell the format; end it in .csv, .vot or .fits, or give --format"));
    }

    /** Java 22 to 24 have a console even in a pipe, and a new method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    static final class FormatName implements ITypeConverter<OutputFormat> {
        @Override
        public OutputFormat convert(String name) {
            try {
                return OutputFormat.named(name);
            } catch (GaiaselException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }
    }
}
