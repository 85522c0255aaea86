package org.gaiasel.formats.table.text;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.common.table.CoordinateSystem;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * The {@code meta} of an astropy table.
 *
 * @param keywords its plain entries, with keys in upper case
 * @param frames by a column's name, the frame of the SkyCoord whose ra or dec it is
 */
record AstropyMeta(Map<String, String> keywords, Map<String, CoordinateSystem> frames) {
    private static final double J2000 = 2451545;
    private static final double JULIAN_YEAR = 365.25;
    private static final Map<String, String> IN_VOTABLE = Map.of("icrs", "ICRS", "fk4", "eq_FK4", "fk5", "eq_FK5");

    /** Takes the YAML of that entry alone. */
    static AstropyMeta parse(String yaml) {
        Map<String, Node> meta;
        try {
            meta = entries(entries(new Yaml().compose(new StringReader(yaml))).get("meta"));
        } catch (YAMLException e) {
            // Archives put queries there without quoting them.
            return new AstropyMeta(CommentKeywords.in(yaml.lines().toList()), Map.of());
        }
        Map<String, String> keywords = new HashMap<>();
        meta.forEach((key, node) -> text(node).ifPresent(value -> keywords.put(key.toUpperCase(Locale.ROOT), value)));
        Map<String, CoordinateSystem> frames = new HashMap<>();
        entries(meta.get("__serialized_columns__"))
                .forEach((name, node) -> frame(entries(node))
                        .ifPresent(frame -> frames.putAll(Map.of(name + ".ra", frame, name + ".dec", frame))));
        return new AstropyMeta(keywords, frames);
    }

    private static Optional<CoordinateSystem> frame(Map<String, Node> skyCoord) {
        return text(skyCoord.get("frame"))
                .map(frame -> new CoordinateSystem(
                        IN_VOTABLE.getOrDefault(frame, frame),
                        frame.startsWith("fk") ? year(skyCoord.get("equinox"), frame.equals("fk5") ? "J" : "B") : null,
                        frame.equals("icrs") ? year(skyCoord.get("obstime"), "J") : null));
    }

    /** A Besselian year is the Julian one to within a day or two. */
    private static @Nullable String year(@Nullable Node time, String kind) {
        Map<String, Node> parts = entries(time);
        double day = Stream.of("jd1", "jd2")
                .mapToDouble(part -> text(parts.get(part))
                        .filter(number -> number.matches("-?\\d{1,9}(\\.\\d*)?(e-\\d+)?"))
                        .map(Double::parseDouble)
                        .orElse(Double.NaN))
                .sum();
        return Double.isNaN(day)
                ? null
                : String.format(Locale.ROOT, "%s%.1f", kind, 2000 + (day - J2000) / JULIAN_YEAR);
    }

    private static Optional<String> text(@Nullable Node node) {
        return node instanceof ScalarNode scalar ? Optional.of(scalar.getValue()) : Optional.empty();
    }

    /** Astropy writes an ordered mapping as a list of mappings with one key each. */
    static Map<String, Node> entries(@Nullable Node parent) {
        Map<String, Node> entries = new HashMap<>();
        (parent instanceof SequenceNode list ? list.getValue().stream() : Stream.ofNullable(parent))
                .flatMap(node -> node instanceof MappingNode mapping ? mapping.getValue().stream() : Stream.empty())
                .forEach(pair ->
                        text(pair.getKeyNode()).ifPresent(key -> entries.putIfAbsent(key, pair.getValueNode())));
        return entries;
    }
}
