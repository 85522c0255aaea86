package org.gaiasel.cli.options;

import java.util.Map;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.Cone;
import org.gaiasel.remote.RemoteCone;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that takes the sources of a cone from a TAP service. */
public final class RemoteOptions {
    @Option(
            names = {"--tap", "--archive"},
            paramLabel = "URL",
            required = true,
            description = ArchiveOptions.NAMES)
    private String url;

    @Option(
            names = "--cone",
            paramLabel = "RA DEC R",
            hideParamSyntax = true,
            arity = "3",
            required = true,
            description = "The cone's centre and radius, in degrees.")
    private double[] cone;

    @Option(
            names = "--remote-table",
            paramLabel = "NAME",
            description = "The service's table. Default: that of DR3 at an archive with a short name, else "
                    + RemoteCone.DEFAULT_TABLE + ".")
    private @Nullable String table;

    public RemoteCone sources(Map<Role, String> named, CommandLine command) {
        if (cone.length != 3) {
            throw new ParameterException(command, "give --cone once");
        }
        try {
            return new RemoteCone(
                    table != null ? table : ArchiveOptions.dr3Table(ArchiveSettings.of(url)),
                    new Cone(cone[0], cone[1], cone[2]),
                    named);
        } catch (GaiaselException e) {
            throw new ParameterException(command, e.getMessage(), e);
        }
    }

    /** The shutdown sees to it that Ctrl-C leaves no job running on the service. */
    public TapClient client(ArchiveUseOptions use, ShutdownStack shutdown) {
        return shutdown.own(() -> new TapClient(use.settings(url), new ConsoleProgress()));
    }
}
