package org.gaiasel.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** {@code gaiasel} without its commands: the name, and the options that every command inherits. */
@Command(
        name = "gaiasel",
        description = "The Gaia DR3 selection function in PostgreSQL, behind a TAP service.",
        mixinStandardHelpOptions = true,
        versionProvider = TopCommand.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        sortOptions = false)
class TopCommand {
    static String version() {
        return "gaiasel ".concat(String.valueOf(TopCommand.class.getPackage().getImplementationVersion()));
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {version()};
        }
    }
}
