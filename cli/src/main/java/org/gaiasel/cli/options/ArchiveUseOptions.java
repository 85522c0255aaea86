package org.gaiasel.cli.options;

import java.util.Optional;
import java.util.OptionalLong;
import org.gaiasel.common.Folders;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.remote.Login;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that can talk to an archive: the login, and limits in place of those that it declares. */
public final class ArchiveUseOptions {
    @Option(
            names = "--archive-user",
            paramLabel = "NAME",
            order = 51,
            defaultValue = "${env:GAIASEL_ARCHIVE_USER}",
            description = "Log in to the archive. The password is GAIASEL_ARCHIVE_PASSWORD, or is in ~/.netrc."
                    + " For a token, set GAIASEL_ARCHIVE_TOKEN instead.")
    private @Nullable String user;

    @Option(
            names = "--archive-max-rows",
            paramLabel = "N",
            order = 52,
            defaultValue = "${env:GAIASEL_ARCHIVE_MAX_ROWS}",
            description = "The archive's cap on the rows of a result. Default: what it declares, or is known to have.")
    private @Nullable Long maxRows;

    @Option(
            names = "--archive-max-bytes",
            paramLabel = "BYTES",
            order = 53,
            defaultValue = "${env:GAIASEL_ARCHIVE_MAX_BYTES}",
            description =
                    "The largest result to take from the archive. Default: " + ArchiveSettings.DEFAULT_MAX_BYTES + ".")
    private @Nullable Long maxBytes;

    @Option(
            names = "--archive-queue",
            paramLabel = "NAME",
            order = 54,
            defaultValue = "${env:GAIASEL_ARCHIVE_QUEUE}",
            description = "The queue for jobs, at an archive that has several. Default: 2h at aip.")
    private @Nullable String queue;

    /** Takes a short name or a base URL. */
    public ArchiveSettings settings(String archive) {
        if ((maxRows != null && maxRows < 1) || (maxBytes != null && maxBytes < 1)) {
            throw new GaiaselException("--archive-max-rows and --archive-max-bytes must be 1 or more");
        }
        String url = ArchiveSettings.of(archive).url();
        return new ArchiveSettings(
                url,
                Login.find(user, url, System.getenv(), Folders.home().resolve(".netrc")),
                maxRows == null ? OptionalLong.empty() : OptionalLong.of(maxRows),
                Optional.ofNullable(queue),
                maxBytes == null ? ArchiveSettings.DEFAULT_MAX_BYTES : maxBytes);
    }
}
