package org.gaiasel.cli.service;

import java.util.Optional;
import java.util.OptionalLong;
import org.gaiasel.db.embedded.EmbeddedServer;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.query.DatabaseLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What one query may make PostgreSQL use. */
final class DatabaseLimitOptions {
    @Option(
            names = "--query-memory",
            paramLabel = "BYTES",
            order = 213,
            converter = Memory.class,
            description = "The memory that one query may make PostgreSQL use, such as 1GB. Default: no limit.")
    private @Nullable Long memoryBytes;

    @Option(
            names = "--query-temp-files",
            paramLabel = "BYTES",
            order = 214,
            converter = ByteSize.class,
            description = "The size of PostgreSQL's temporary files for one query, such as 10GB. Default: no limit.")
    private @Nullable Long temporaryBytes;

    /** Takes the embedded server if the queries run there, and lets its role limit its own temporary files. */
    DatabaseLimits limits(Optional<EmbeddedServer> server) {
        if (temporaryBytes != null && server.isPresent()) {
            Database.at(server.get().superuserUrl(), server.get().password())
                    .jdbi()
                    .useHandle(handle ->
                            handle.execute("GRANT SET ON PARAMETER temp_file_limit TO " + EmbeddedServer.USER));
        }
        return new DatabaseLimits(given(memoryBytes), given(temporaryBytes), server.map(EmbeddedServer::processMemory));
    }

    private static OptionalLong given(@Nullable Long bytes) {
        return bytes == null ? OptionalLong.empty() : OptionalLong.of(bytes);
    }

    static final class Memory implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            long bytes = new ByteSize().convert(text);
            if (bytes < DatabaseLimits.LEAST_MEMORY_BYTES) {
                throw new TypeConversionException("'" + text + "' is too little for any query; give at least "
                        + DatabaseLimits.LEAST_MEMORY_BYTES / 1_000_000 + "MB");
            }
            return bytes;
        }
    }
}
