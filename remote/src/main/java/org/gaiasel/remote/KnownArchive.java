package org.gaiasel.remote;

import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The Gaia archives that have a short name. */
public enum KnownArchive {
    ESA("https://gea.esac.esa.int/tap-server/tap", "gaiadr3.gaia_source"),
    ARI("https://gaia.ari.uni-heidelberg.de/tap", "gaiadr3.gaia_source"),
    AIP("https://gaia.aip.de/tap", "gaiadr3.gaia_source"),
    GAVO("https://dc.g-vo.org/tap", "gaia.dr3lite"),
    VIZIER("https://tapvizier.cds.unistra.fr/TAPVizieR/tap", "\"I/355/gaiadr3\""),
    NOIRLAB("https://datalab.noirlab.edu/tap", "gaia_dr3.gaia_source");

    private final String url;
    private final String dr3Table;

    KnownArchive(String url, String dr3Table) {
        this.url = url;
        this.dr3Table = dr3Table;
    }

    /** Knows an archive by the whole of its URL, or by a path that only its software has, as behind a tunnel. */
    static Optional<KnownArchive> at(String baseUrl) {
        return Stream.of(values())
                .filter(archive -> {
                    String path = URI.create(archive.url).getPath();
                    return baseUrl.replaceFirst("^http:", "https:").equalsIgnoreCase(archive.url)
                            || (!path.equals("/tap") && baseUrl.endsWith(path));
                })
                .findFirst();
    }

    String url() {
        return url;
    }

    /** Returns the name of DR3's table of sources, as a query writes it. */
    public String dr3Table() {
        return dr3Table;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
