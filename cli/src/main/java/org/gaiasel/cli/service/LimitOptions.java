package org.gaiasel.cli.service;

import java.time.Duration;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.tap.query.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The limits of the TAP service. */
final class LimitOptions {
    private static final Limits DEFAULT = Limits.DEFAULT;
    private static final String USUALLY = " Default: ${DEFAULT-VALUE}.";

    @Option(
            names = "--default-rows",
            paramLabel = "N",
            order = 200,
            converter = Size.class,
            description = "Rows in a result if the client gives no MAXREC." + USUALLY)
    private long defaultRows = DEFAULT.defaultRows();

    @Option(
            names = "--max-rows",
            paramLabel = "N",
            order = 201,
            converter = Size.class,
            description = "The most rows in a result." + USUALLY)
    private long maxRows = DEFAULT.maxRows();

    @Option(
            names = "--sync-timeout",
            paramLabel = "SECONDS",
            order = 202,
            converter = Count.class,
            description = "How long a synchronous query may run." + USUALLY)
    private int syncSeconds = (int) DEFAULT.syncTime().toSeconds();

    @Option(
            names = "--job-timeout",
            paramLabel = "SECONDS",
            order = 203,
            converter = Count.class,
            description = "How long a job may run." + USUALLY)
    private int jobSeconds = (int) DEFAULT.jobTime().toSeconds();

    @Option(
            names = "--job-retention",
            paramLabel = "SECONDS",
            order = 204,
            converter = Count.class,
            description = "How long a job and its result are kept." + USUALLY)
    private int retentionSeconds = (int) DEFAULT.jobRetention().toSeconds();

    @Option(
            names = "--max-upload",
            paramLabel = "BYTES",
            order = 205,
            converter = ByteSize.class,
            description = "The size of a query's uploads." + USUALLY)
    private long uploadBytes = DEFAULT.uploadBytes();

    @Option(
            names = "--max-query-length",
            paramLabel = "N",
            order = 206,
            converter = Count.class,
            description = "Characters in a query." + USUALLY)
    private int queryLength = DEFAULT.text().maxLength();

    @Option(
            names = "--max-nesting",
            paramLabel = "N",
            order = 207,
            converter = Count.class,
            description = "Levels of nesting in a query." + USUALLY)
    private int nesting = DEFAULT.text().maxNesting();

    @Option(
            names = "--max-queries",
            paramLabel = "N",
            order = 208,
            converter = Count.class,
            description = "Synchronous queries that run at once." + USUALLY)
    private int syncQueries = DEFAULT.syncQueries();

    @Option(
            names = "--max-running-jobs",
            paramLabel = "N",
            order = 209,
            converter = Count.class,
            description = "Jobs that run at once." + USUALLY)
    private int runningJobs = DEFAULT.runningJobs();

    @Option(
            names = "--max-queued",
            paramLabel = "N",
            order = 210,
            converter = Count.class,
            description = "Queries, and jobs, that may wait." + USUALLY)
    private int queued = DEFAULT.queued();

    @Option(
            names = "--max-stored-jobs",
            paramLabel = "N",
            order = 211,
            converter = Count.class,
            description = "Jobs that may exist." + USUALLY)
    private int storedJobs = DEFAULT.storedJobs();

    @Option(
            names = "--max-stored-bytes",
            paramLabel = "BYTES",
            order = 212,
            converter = ByteSize.class,
            description = "The size of all uploads and results in the jobs folder." + USUALLY)
    private long storedBytes = DEFAULT.storedBytes();

    Limits limits() {
        return new Limits(
                Math.min(defaultRows, maxRows),
                maxRows,
                Duration.ofSeconds(syncSeconds),
                Duration.ofSeconds(jobSeconds),
                Duration.ofSeconds(retentionSeconds),
                uploadBytes,
                new QueryLimits(queryLength, nesting),
                syncQueries,
                runningJobs,
                queued,
                storedJobs,
                storedBytes);
    }

    private static long positive(String text, int mostDigits) {
        if (!text.matches("[1-9]\\d*") || text.length() > mostDigits) {
            throw new TypeConversionException(
                    "'" + text + "' is not a whole number from 1 to " + "9".repeat(mostDigits));
        }
        return Long.parseLong(text);
    }

    static final class Size implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return positive(text, 18);
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) positive(text, 9);
        }
    }
}
