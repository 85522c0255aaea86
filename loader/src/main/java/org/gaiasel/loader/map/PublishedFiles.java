package org.gaiasel.loader.map;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.gaiasel.common.Folders;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.remote.Downloader;
import org.gaiasel.udf.GaiaselException;

/**
 * The published files on this machine. A download gets its final name only once it has been read and recognised.
 *
 * @param gaiaunlimited the folder of that package's downloads, which is only ever read
 */
public record PublishedFiles(Path folder, Path gaiaunlimited, String baseUrl, Downloader downloader) {
    /**
     * One published file.
     *
     * @param kind what it is, such as {@code map}
     * @param baseUrl where it is published, whatever mirror is in use
     * @param remedy what to do with a copy that was fetched by other means
     */
    public record Entry(String kind, String shortName, String baseUrl, String fileName, String remedy) {
        /** A file that {@code gaiasel KIND load} takes. */
        public Entry(String kind, String shortName, String baseUrl, String fileName) {
            this(
                    kind,
                    shortName,
                    baseUrl,
                    fileName,
                    "load it with:\n    gaiasel %s load %s --name %s".formatted(kind, fileName, shortName));
        }
    }

    /**
     * Returns the files with the folders and the proxies that the environment sets.
     *
     * @param variable the one that may name a mirror of the base URL
     */
    public static PublishedFiles standard(String cacheFolder, String variable, String baseUrl) {
        Map<String, String> environment = System.getenv();
        Path gaiaunlimited = setting(environment, "GAIAUNLIMITED_DATADIR")
                .map(folder -> folder.startsWith("~/") ? Folders.home().resolve(folder.substring(2)) : Path.of(folder))
                .orElse(Folders.home().resolve(".gaiaunlimited"));
        return new PublishedFiles(
                Folders.cache().resolve(cacheFolder),
                gaiaunlimited,
                setting(environment, variable).orElse(baseUrl),
                new Downloader(environment, Downloader.PATIENCE));
    }

    /**
     * Reads a copy, or else downloads the file.
     *
     * @param reader takes a file and what messages call it, and refuses any but the published one
     */
    public <T> T get(Entry entry, BiFunction<Path, String, T> reader, Progress progress) {
        for (Path copy : List.of(folder.resolve(entry.fileName()), gaiaunlimited.resolve(entry.fileName()))) {
            if (Files.exists(copy)) {
                try {
                    return reader.apply(copy, copy.toString());
                } catch (GaiaselException e) {
                    progress.warn("passing over a copy of " + entry.shortName() + ": " + e.getMessage());
                }
            }
        }
        String url = baseUrl + (baseUrl.endsWith("/") ? "" : "/") + entry.fileName();
        try {
            return download(entry, url, reader, progress);
        } catch (IOException e) {
            throw unavailable(entry, url, IoFaults.describe(e), e);
        } catch (GaiaselException e) {
            throw unavailable(entry, url, String.valueOf(e.getMessage()), e);
        }
    }

    private <T> T download(Entry entry, String url, BiFunction<Path, String, T> reader, Progress progress)
            throws IOException {
        Path partial = Files.createDirectories(folder).resolve(UUID.randomUUID() + ".part");
        partial.toFile().deleteOnExit(); // for Ctrl-C, which runs no finally block
        try {
            downloader.fetch(url, partial, "Downloading " + entry.fileName(), progress);
            T content = reader.apply(partial, "the download");
            Files.move(partial, folder.resolve(entry.fileName()), ATOMIC_MOVE);
            return content;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static GaiaselException unavailable(Entry entry, String url, String cause, Exception fault) {
        return new GaiaselException(
                """
                cannot get the %6$s %1$s from %2$s: %3$s
                Try again, or fetch %4$s%5$s by other means and %7$s""".formatted(
                                entry.shortName(),
                                url.replaceFirst("//[^/]*@", "//"),
                                cause,
                                entry.baseUrl(),
                                entry.fileName(),
                                entry.kind(),
                                entry.remedy()),
                fault);
    }

    private static Optional<String> setting(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
