package org.gaiasel.formats.map;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.common.release.Release;
import org.gaiasel.formats.map.MapOptions.Frame;
import org.gaiasel.formats.map.MapOptions.Ordering;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** How a file's numbers are to be taken, going by the user's options first and by what the file states after them. */
final class Conventions {
    /** Our own keyword, which is T in the file of a simulated map. */
    static final String SIMULATED = "SIMULATD";

    /** As in the results of ESA's archive. */
    static final String RELEASE = "RELEASE";

    private final Map<String, String> keywords;
    private final List<GridStatement> statements;
    private final MapOptions options;
    private final Input input;

    Conventions(Map<String, String> keywords, MapColumns columns, MapOptions options, Input input) {
        this.keywords = keywords;
        this.statements = Stream.concat(
                        Stream.of(GridStatement.ofHeader(keywords, input.name())), columns.statements().stream())
                .toList();
        this.options = options;
        this.input = input;
    }

    Optional<Ordering> ordering() {
        return choose("ordering", options.ordering(), statement -> Optional.ofNullable(statement.ordering()));
    }

    Optional<Frame> frame() {
        for (GridStatement statement : statements) {
            String said = statement.frame();
            if (said != null && GridStatement.frame(said).isEmpty() && options.frame() == null) {
                throw new GaiaselException(
                        ("%s has COORDSYS = '%s', but a map must be ICRS (C) or Galactic (G); rotate it,"
                                        + " or give --frame if the header is wrong")
                                .formatted(input.name(), said));
            }
        }
        return choose(
                "frame",
                options.frame(),
                statement -> Optional.ofNullable(statement.frame()).flatMap(GridStatement::frame));
    }

    /** The order of every cell, if the file states one. */
    OptionalInt order() {
        List<GridStatement> stating = statements.stream()
                .filter(statement -> statement.order() != null)
                .toList();
        if (stating.stream().map(GridStatement::order).distinct().count() > 1) {
            input.warn("%s and %s give different orders; the first is taken"
                    .formatted(stating.get(0).where(), stating.get(1).where()));
        }
        return stating.stream()
                .map(GridStatement::order)
                .mapToInt(Objects::requireNonNull)
                .findFirst();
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
    private <T extends Enum<T>> Optional<T> choose(
            String option, @Nullable T given, Function<GridStatement, Optional<T>> part) {
        Map<T, String> stated = new LinkedHashMap<>();
        statements.forEach(statement -> part.apply(statement)
                .ifPresent(value -> stated.putIfAbsent(value, statement.where() + " says " + value)));
        if (given != null) {
            stated.remove(given);
            stated.values()
                    .forEach(says ->
                            input.warn("%s, but it is read as %s because of --%s".formatted(says, given, option)));
            return Optional.of(given);
        }
        if (stated.size() > 1) {
            throw new GaiaselException("%s: %s; say which is right with --%s"
                    .formatted(input.name(), String.join(", but ", stated.values()), option));
        }
        return stated.keySet().stream().findFirst();
    }

    private String keyword(String name) {
        return keywords.getOrDefault(name, "").strip().toUpperCase(Locale.ROOT);
    }
}
