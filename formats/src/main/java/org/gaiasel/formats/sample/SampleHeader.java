package org.gaiasel.formats.sample;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.votable.VotableInfos;
import org.gaiasel.udf.GaiaselException;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** What an exported sample says of itself: FITS keywords, ECSV's table metadata or VOTable's INFOs, under the same names. */
record SampleHeader(Map<String, String> entries) {
    static SampleHeader ofFits(Input input) throws IOException {
        return new SampleHeader(MapFile.fitsKeywords(input));
    }

    static SampleHeader ofVotable(Input input) throws IOException {
        Map<String, String> entries = new HashMap<>();
        VotableInfos.of(input).forEach(info -> entries.put(info.name().toUpperCase(Locale.ROOT), info.value()));
        return new SampleHeader(entries);
    }

    /** The YAML is read as a tree of nodes, so no tag in it can make an object. */
    static SampleHeader ofEcsv(Input input) throws IOException {
        TableFile.of(input); // it refuses a header that is too large
        try (BufferedReader text = new BufferedReader(input.text(null))) {
            String yaml = text.lines()
                    .takeWhile(line -> line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.replaceFirst("^# ?", ""))
                    .collect(joining("\n"));
            Map<String, String> entries = new HashMap<>();
            pairs(new Yaml().compose(new StringReader(yaml)))
                    .filter(pair -> text(pair.getKeyNode()).equals("meta"))
                    .flatMap(meta -> pairs(meta.getValueNode()))
                    .forEach(pair ->
                            entries.put(text(pair.getKeyNode()).toUpperCase(Locale.ROOT), text(pair.getValueNode())));
            return new SampleHeader(entries);
        } catch (YAMLException e) {
            throw new GaiaselException(input.name() + ": the ECSV header is not valid YAML", e);
        }
    }

    /** Astropy writes an ordered mapping as a list of mappings with one key each. */
    private static Stream<NodeTuple> pairs(Node node) {
        List<Node> mappings = node instanceof SequenceNode list ? list.getValue() : List.of(node);
        return mappings.stream()
                .flatMap(one -> one instanceof MappingNode mapping ? mapping.getValue().stream() : Stream.empty());
    }

    private static String text(Node node) {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(String::strip);
    }

    String text(String key) {
        return find(key).orElseThrow(() -> new GaiaselException("its header lacks " + key));
    }

    double[] numbers(String key) {
        try {
            return Stream.of(text(key).split("\\s+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new GaiaselException(key + " in its header is not a list of numbers", e);
        }
    }

    int whole(String key) {
        if (!text(key).matches("\\d{1,9}(\\.0)?")) {
            throw new GaiaselException(key + " in its header is not a whole number");
        }
        return (int) numbers(key)[0];
    }

    /** Returns whether an entry has the second of its two values. */
    boolean is(String key, String no, String yes) {
        if (!text(key).equalsIgnoreCase(no) && !text(key).equalsIgnoreCase(yes)) {
            throw new GaiaselException("%s in its header is %s, and not %s or %s".formatted(key, text(key), no, yes));
        }
        return text(key).equalsIgnoreCase(yes);
    }
}
