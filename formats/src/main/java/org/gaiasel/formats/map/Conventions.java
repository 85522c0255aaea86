package org.gaiasel.formats.map;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaiasel.common.release.Release;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** How a file's numbers are to be taken, going by the user's options first and by the file's header after them. */
record Conventions(Map<String, String> keywords, MapOptions options, Input input) {
    /** Our own keyword, which is T in the file of a simulated map. */
    static final String SIMULATED = "SIMULATD";

    /** As in the results of ESA's archive. */
    static final String RELEASE = "RELEASE";

    Optional<Ordering> ordering() {
        Ordering stated = switch (keyword("ORDERING")) {
            case "RING" -> Ordering.RING;
            case "NESTED", "NEST", "NUNIQ" -> Ordering.NESTED;
            default -> null;
        };
        return Optional.ofNullable(choose("ordering", options.ordering(), stated));
    }

    Frame frame() {
        String system = keyword("COORDSYS");
        Frame stated = switch (system) {
            case "C", "Q", "CEL", "EQU", "CELESTIAL", "EQUATORIAL", "ICRS", "FK5" -> Frame.ICRS;
            case "G", "GAL", "GALACTIC" -> Frame.GALACTIC;
            default -> null;
        };
        Frame frame = choose("frame", options.frame(), stated);
        if (frame == null && !system.isEmpty() && !system.equals("UNKNOWN")) {
            throw new GaiaselException(("%s has COORDSYS = '%s', but a map must be ICRS (C) or Galactic (G); rotate it,"
                            + " or give --frame if the header is wrong")
                    .formatted(input.name(), system));
        }
        return frame == null ? Frame.ICRS : frame;
    }

    /** The order of every cell, if the header gives one. */
    OptionalInt order() {
        String nside = keyword("NSIDE");
        if (nside.isEmpty()) {
            return OptionalInt.empty();
        }
        try {
            return OptionalInt.of(Orders.ofNside(Double.parseDouble(nside)));
        } catch (NumberFormatException | GaiaselException e) {
            throw new GaiaselException(input.name() + ": " + Orders.notAnNside(nside), e);
        }
    }

    /** Returns the release that the map describes, given what its rows say. */
    Release release(@Nullable String inRows) {
        return Release.named(inRows != null ? inRows : keyword(RELEASE).startsWith("GAIA") ? keyword(RELEASE) : "")
                .orElse(Release.DR3)
                .sources();
    }

    boolean isSimulated() {
        return keyword(SIMULATED).startsWith("T");
    }

    /** Headers can be wrong: healpy writes RING unless it is told otherwise. */
    private <T extends Enum<T>> @Nullable T choose(String option, @Nullable T given, @Nullable T stated) {
        if (given != null && stated != null && !given.equals(stated)) {
            input.warn("its header says %s, but it is read as %s because of --%s".formatted(stated, given, option));
        }
        return given != null ? given : stated;
    }

    private String keyword(String name) {
        return keywords.getOrDefault(name, "").strip().toUpperCase(Locale.ROOT);
    }
}
