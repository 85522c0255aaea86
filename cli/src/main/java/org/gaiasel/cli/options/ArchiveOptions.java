package org.gaiasel.cli.options;

import java.util.Optional;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.KnownArchive;
import org.gaiasel.remote.RemoteCone;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that works on local tables unless it is given an archive. */
public final class ArchiveOptions {
    static final String NAMES = "The base URL of a TAP service, or esa, ari, aip, gavo, vizier or noirlab.";

    @Option(
            names = "--archive",
            paramLabel = "ARCHIVE",
            order = 50,
            defaultValue = "${env:GAIASEL_ARCHIVE}",
            description = "Use this archive's tables. " + NAMES + " Default: GAIASEL_ARCHIVE.")
    private @Nullable String archive;

    @Mixin
    private ArchiveUseOptions use;

    public Optional<ArchiveSettings> settings() {
        return Optional.ofNullable(archive).filter(name -> !name.isBlank()).map(use::settings);
    }

    /** Returns the usual name of DR3's table of sources at an archive. */
    public static String dr3Table(ArchiveSettings archive) {
        return archive.known().map(KnownArchive::dr3Table).orElse(RemoteCone.DEFAULT_TABLE);
    }
}
