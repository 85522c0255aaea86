package org.gaiasel.cli.options;

import java.util.Map;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.remote.Cone;
import org.gaiasel.remote.RemoteCone;
import org.gaiasel.remote.TapClient;
import org.gaiasel.udf.GaiaselException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of every command that takes the sources of a cone from a TAP service. */
public final class RemoteOptions {
    @Option(
            names = "--tap",
            paramLabel = "URL",
            required = true,
            description = "The base URL of a TAP service, such as https://gea.esac.esa.int/tap-server/tap.")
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
            description = "The service's table. Default: " + RemoteCone.DEFAULT_TABLE + ".")
    private String table = RemoteCone.DEFAULT_TABLE;

    public RemoteCone sources(Map<Role, String> named, CommandLine command) {
        if (cone.length != 3) {
            throw new ParameterException(command, "give --cone once");
        }
        try {
            return new RemoteCone(table, new Cone(cone[0], cone[1], cone[2]), named);
        } catch (GaiaselException e) {
            throw new ParameterException(command, e.getMessage(), e);
        }
    }

    /** The shutdown sees to it that Ctrl-C leaves no job running on the service. */
    public TapClient client(ShutdownStack shutdown) {
        return shutdown.own(() -> new TapClient(url, new ConsoleProgress()));
    }
}
