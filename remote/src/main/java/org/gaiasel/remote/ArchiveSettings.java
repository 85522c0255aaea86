package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.gaiasel.common.Sha256;
import org.gaiasel.udf.GaiaselException;

/**
 * A TAP service, and what the user says about using it.
 *
 * @param url its base URL
 * @param maxRows its cap on rows, in place of the one that it declares or is known to have
 * @param queue the QUEUE of a job, which AIP's software takes
 * @param maxBytes the most that we take of one result, as sent and once decompressed
 */
public record ArchiveSettings(String url, Login login, OptionalLong maxRows, Optional<String> queue, long maxBytes) {
    public static final long DEFAULT_MAX_BYTES = 20_000_000_000L;

    public ArchiveSettings {
        URI uri = URI.create(url);
        if (!login.isAnonymous()
                && !uri.getScheme().equalsIgnoreCase("https")
                && !String.valueOf(uri.getHost()).matches("localhost|127(\\.\\d+){3}|\\[::1]")) {
            throw new GaiaselException("a login is never sent unencrypted; give the archive's https URL, not " + url);
        }
    }

    /** Takes a short name or a base URL, for anonymous use. */
    public static ArchiveSettings of(String archive) {
        return new ArchiveSettings(
                baseUrl(archive.strip()), Login.ANONYMOUS, OptionalLong.empty(), Optional.empty(), DEFAULT_MAX_BYTES);
    }

    public ArchiveSettings with(Login newLogin) {
        return new ArchiveSettings(url, newLogin, maxRows, queue, maxBytes);
    }

    public Optional<KnownArchive> known() {
        return KnownArchive.at(url);
    }

    public boolean is(KnownArchive archive) {
        return known().equals(Optional.of(archive));
    }

    /** Returns a name for a folder. What one user may see at an archive, another may not. */
    public String key() {
        byte[] hash = Sha256.newDigest().digest((url + "\n" + login.user()).getBytes(UTF_8));
        return HexFormat.of().formatHex(hash, 0, 8);
    }

    private static String baseUrl(String text) {
        for (KnownArchive archive : KnownArchive.values()) {
            if (archive.toString().equalsIgnoreCase(text)) {
                return archive.url();
            }
        }
        try {
            URI uri = new URI(text);
            if (uri.getUserInfo() != null) {
                throw new GaiaselException("leave the user out of an archive's URL, and log in with --archive-user");
            }
            if (String.valueOf(uri.getScheme()).matches("(?i)https?")
                    && uri.getAuthority() != null
                    && uri.getQuery() == null
                    && uri.getFragment() == null) {
                return uri.toString().replaceFirst("(?<=[^/])(/a?sync)?/*$", "");
            }
        } catch (URISyntaxException e) {
            // The message below says what is wanted.
        }
        throw new GaiaselException(text + " is not the base URL of a TAP service, such as https://example.org/tap,"
                + " nor one of the short names "
                + Stream.of(KnownArchive.values()).map(String::valueOf).collect(joining(", ")));
    }
}
