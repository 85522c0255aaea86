package org.gaiasel.loader.map;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.gaiasel.common.Progress;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapModel;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/** Reads the map that a user names: a file, or {@code hpx7} or {@code multi}. Only those two ever use the network. */
public final class MapSources {
    private final PublishedFiles cache;
    private final Progress progress;

    MapSources(PublishedFiles cache, Progress progress) {
        this.cache = cache;
        this.progress = progress;
    }

    /** With the folders, the base URL and the proxies that the environment sets. */
    public static MapSources standard(Progress progress) {
        return new MapSources(PublishedFiles.standard("maps", "GAIASEL_MAP_URL", PublishedMap.BASE_URL), progress);
    }

    public NewMap read(String source) {
        return read(source, null, MapOptions.NONE);
    }

    /** Without a model, the map takes that which its file holds, or else the paper's. */
    public NewMap read(String source, @Nullable Model model) {
        return read(source, null, new MapOptions(null, null, model));
    }

    /** Without a name, the map takes that of the published map or the stem of the file's. */
    public NewMap read(String source, @Nullable String name, MapOptions options) {
        return PublishedMap.named(source)
                .map(published -> readPublished(published, name, options))
                .orElseGet(() -> readFile(source, name, options));
    }

    private NewMap readPublished(PublishedMap published, @Nullable String name, MapOptions options) {
        if (options.ordering() == MapOptions.Ordering.RING || options.frame() == MapOptions.Frame.GALACTIC) {
            throw new GaiaselException("the published maps are NESTED and ICRS, although their web page says Galactic;"
                    + " leave out --ordering and --frame");
        }
        Model model = Objects.requireNonNullElse(options.model(), Model.CG23);
        MapModel.requireSameTracers(model, Model.CG23, published.shortName());
        MapFile file = cache.get(published.entry(), (path, called) -> published.read(path, called, progress), progress);
        M10Map map = MapModel.apply(model, file.map(), published.shortName(), progress::warn);
        return new NewMap(name != null ? name : published.shortName(), map, published.origin(), file.sha256(), false);
    }

    private NewMap readFile(String source, @Nullable String name, MapOptions options) {
        if (source.matches("(?i)(https?|ftp)://.*")) {
            throw new GaiaselException("a map is not loaded from a URL; download " + source + " and name the file");
        }
        Path path = Path.of(source);
        if (Files.notExists(path) && source.matches("\\w+")) {
            throw new GaiaselException("no such file: " + source
                    + "; the published maps are hpx7 and multi, and a loaded map cannot be named here");
        }
        MapFile file = MapFile.read(path, source, options, progress);
        // Everyone who can query sees the origin, so it does not give the folder away.
        String fileName = String.valueOf(path.getFileName());
        return new NewMap(
                name != null ? name : MapFile.stem(path),
                file.map(),
                fileName,
                file.sha256(),
                file.isSimulated(),
                file.release());
    }
}
