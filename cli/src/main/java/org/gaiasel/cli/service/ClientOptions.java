package org.gaiasel.cli.service;

import java.util.Optional;
import java.util.OptionalInt;
import org.gaiasel.tap.query.ClientLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How much of the service one client may take, and how clients are told apart. */
final class ClientOptions {
    @Option(
            names = "--max-per-client",
            paramLabel = "N",
            order = 215,
            converter = LimitOptions.Count.class,
            description = "Synchronous queries, and jobs, of one client that run at once. Default: half of all, and no"
                    + " limit for a client on this machine.")
    private @Nullable Integer atOnce;

    @Option(
            names = "--client-header",
            paramLabel = "NAME",
            order = 216,
            converter = HeaderName.class,
            description = "The header in which your proxy names the client, such as X-Forwarded-For. Default: a client"
                    + " is its address.")
    private @Nullable String header;

    ClientLimits limits() {
        return new ClientLimits(
                atOnce == null ? OptionalInt.empty() : OptionalInt.of(atOnce), Optional.ofNullable(header));
    }

    static final class HeaderName implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("[\\w-]+")) {
                throw new TypeConversionException("'" + text + "' is not a header's name, such as X-Forwarded-For");
            }
            return text;
        }
    }
}
