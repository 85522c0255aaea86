package org.gaiasel.cli.service;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.db.embedded.Watchdog;
import org.gaiasel.db.internal.Database;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.tap.ServiceSettings;
import org.gaiasel.tap.TapService;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.monitor.LogFormat;
import org.gaiasel.tap.monitor.Monitoring;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that runs the TAP service. */
@Command(defaultValueProvider = ServiceVariables.class)
final class ServiceOptions {
    @Option(
            names = "--host",
            paramLabel = "HOST",
            order = 10,
            defaultValue = "127.0.0.1",
            description =
                    "The address to listen on; 0.0.0.0 opens the service to the network. Default: ${DEFAULT-VALUE}.")
    private String host;

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 11,
            converter = PortNumber.class,
            defaultValue = "8080",
            description = "The port to listen on; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int portNumber;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            order = 12,
            description = "The TAP URL that clients use, if a proxy stands in front of the service.")
    private @Nullable String publicUrl;

    @Option(
            names = "--jobs-dir",
            paramLabel = "DIR",
            order = 13,
            description = "The folder for uploads and the results of jobs. Default: jobs in the data folder.")
    private @Nullable Path jobsDir;

    @Option(
            names = "--upload-hosts",
            paramLabel = "HOST",
            order = 14,
            split = ",",
            description = "The hosts (or HOST:PORT) from which uploads may be fetched by URL. Default: none.")
    private @Nullable List<String> uploadHosts;

    @Option(
            names = "--shutdown-grace",
            paramLabel = "SECONDS",
            order = 15,
            converter = Seconds.class,
            defaultValue = "5",
            description = "How long running queries may go on after Ctrl-C or SIGTERM. Default: ${DEFAULT-VALUE}.")
    private Duration shutdownGrace;

    @Option(names = "--metrics", order = 16, description = "Serve Prometheus metrics at /metrics.")
    private boolean hasMetrics;

    @Option(
            names = "--log-format",
            paramLabel = "F",
            order = 17,
            defaultValue = "text",
            description = "The form of each query's line on standard error: text or json. Default: ${DEFAULT-VALUE}.")
    private LogFormat logFormat;

    @Mixin
    private LimitOptions limitOptions;

    @Mixin
    private DatabaseLimitOptions databaseLimitOptions;

    @Mixin
    private ClientOptions clientOptions;

    /** Checks the options and takes the port now, so that a mistake shows before a long load. */
    Supplier<TapService> prepare(Workspace workspace, Database forQueries, Optional<Gateway> gateway) {
        if (gateway.filter(found -> !found.archive().login().isAnonymous()).isPresent()
                && (publicUrl != null || !isLoopback(host))) {
            throw new GaiaselException("a service that holds your login to the archive listens only on this machine;"
                    + " leave out --host and --public-url, or the login");
        }
        ServiceSettings settings = new ServiceSettings(
                new BaseUrl(publicUrl),
                jobsDir == null ? workspace.dataDir().resolve("jobs") : jobsDir,
                limitOptions.limits(),
                uploadHosts == null ? UploadHosts.NONE : new UploadHosts(uploadHosts),
                shutdownGrace,
                gateway,
                databaseLimitOptions.limits(
                        workspace.embeddedServer().filter(server -> forQueries.equals(workspace.database()))),
                clientOptions.limits(),
                new Monitoring(logFormat, hasMetrics));
        workspace.embeddedServer().ifPresent(server -> workspace.own(() -> new Watchdog(server, System.err::println)));
        Port port = workspace.own(() -> Port.take(host, portNumber));
        return () -> workspace.own(() -> TapService.start(workspace.database(), forQueries, port, settings));
    }

    private static boolean isLoopback(String name) {
        try {
            return InetAddress.getByName(name).isLoopbackAddress();
        } catch (UnknownHostException e) {
            return false;
        }
    }

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("\\d{1,9}")) {
                throw new TypeConversionException("'" + text + "' is not a number of seconds, 0 or more");
            }
            return Duration.ofSeconds(Long.parseLong(text));
        }
    }

    static final class PortNumber implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is not a port number, 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
