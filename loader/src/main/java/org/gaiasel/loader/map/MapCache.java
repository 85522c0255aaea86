package org.gaiasel.loader.map;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.gaiasel.common.IoFaults;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.remote.Downloader;
import org.gaiasel.udf.GaiaselException;

/**
 * The published maps on this machine. A download gets its final name only once it has been read and recognised.
 *
 * @param gaiaunlimited the folder of that package's downloads, which is only ever read
 */
record MapCache(Path folder, Path gaiaunlimited, String baseUrl, Downloader downloader) {
    MapFile get(PublishedMap map, Progress progress) {
        for (Path copy : List.of(folder.resolve(map.fileName()), gaiaunlimited.resolve(map.fileName()))) {
            if (Files.exists(copy)) {
                try {
                    return read(map, copy, copy.toString(), progress);
                } catch (GaiaselException e) {
                    progress.warn("passing over a copy of " + map.shortName() + ": " + e.getMessage());
                }
            }
        }

        String url = baseUrl + (baseUrl.endsWith("/") ? "" : "/") + map.fileName();
        try {
            return download(map, url, progress);
        } catch (IOException e) {
            throw unavailable(map, url, IoFaults.describe(e), e);
        } catch (GaiaselException e) {
            throw unavailable(map, url, String.valueOf(e.getMessage()), e);
        }
    }

    private MapFile download(PublishedMap map, String url, Progress progress) throws IOException {
        Path partial = Files.createDirectories(folder).resolve(UUID.randomUUID() + ".part");
        partial.toFile().deleteOnExit(); // for Ctrl-C, which runs no finally block
        try {
            downloader.fetch(url, partial, "Downloading " + map.fileName(), progress);
            MapFile file = read(map, partial, "the download", progress);
            Files.move(partial, folder.resolve(map.fileName()), ATOMIC_MOVE);
            return file;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static MapFile read(PublishedMap map, Path path, String name, Progress progress) {
        MapFile file = MapFile.read(path, name, new MapOptions(null, MapOptions.Frame.ICRS), progress);
        map.differenceFrom(file.map()).ifPresent(difference -> {
            throw new GaiaselException(name + " is not the published map: " + difference);
        });
        return file;
    }

    private static GaiaselException unavailable(PublishedMap map, String url, String cause, Exception fault) {
        return new GaiaselException(
                """
                cannot get the map %1$s from %2$s: %3$s
                Try again, or fetch %4$s%5$s by other means and load it with:
                    gaiasel map load %5$s --name %1$s""".formatted(
                                map.shortName(),
                                url.replaceFirst("//[^/]*@", "//"),
                                cause,
                                PublishedMap.BASE_URL,
                                map.fileName()),
                fault);
    }
}
