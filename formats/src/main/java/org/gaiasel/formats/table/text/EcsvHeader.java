package org.gaiasel.formats.table.text;

import static java.util.Map.entry;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.ArrayLiterals;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The YAML in the comments of an ECSV file. It is read as a tree of nodes, so no tag in it can make an object. */
record EcsvHeader(Separation dialect, List<Column> columns, Map<String, String> keywords) {
    private static final Pattern TOP_KEY = Pattern.compile("[\"']?(\\w+)[\"']? *:");
    private static final Pattern ARRAY = Pattern.compile("(\\w+)\\[([\\d, ]*(?:null)?)]");
    private static final Map<String, DataType> TYPES = Map.ofEntries(
            entry("bool", DataType.BOOLEAN),
            entry("int8", DataType.SHORT),
            entry("uint8", DataType.SHORT),
            entry("int16", DataType.SHORT),
            entry("uint16", DataType.INT),
            entry("int32", DataType.INT),
            entry("uint32", DataType.LONG),
            entry("int64", DataType.LONG),
            entry("uint64", DataType.LONG),
            entry("float16", DataType.FLOAT),
            entry("float32", DataType.FLOAT),
            entry("float64", DataType.DOUBLE),
            entry("float128", DataType.DOUBLE),
            entry("string", DataType.TEXT),
            entry("object", DataType.TEXT));

    static EcsvHeader parse(List<String> comments, String file) {
        try {
            Node root = new Yaml().compose(new StringReader(entries(comments, "datatype", "delimiter")));
            String delimiter = text(root, "delimiter").orElse(" ");
            if (!delimiter.matches("[ ,\t;|]")) {
                throw new BadValue(delimiter, "is not a delimiter");
            }
            if (!(child(root, "datatype").orElse(null) instanceof SequenceNode list)
                    || list.getValue().isEmpty()) {
                throw new BadValue("it has no datatype list");
            }
            AstropyMeta meta = AstropyMeta.parse(entries(comments, "meta"));
            return new EcsvHeader(
                    Separation.of(delimiter.charAt(0)),
                    list.getValue().stream()
                            .map(EcsvHeader::column)
                            .map(column -> column.in(meta.frames().get(column.name())))
                            .toList(),
                    meta.keywords());
        } catch (MarkedYAMLException e) {
            throw new GaiaselException(
                    "%s line %d: the ECSV header is not valid YAML: %s"
                            .formatted(file, e.getProblemMark().getLine() + 1, e.getProblem()),
                    e);
        } catch (YAMLException | BadValue e) {
            throw new GaiaselException(file + ": the ECSV header cannot be read: " + e.getMessage(), e);
        }
    }

    /** Returns some of the top entries, each on its own lines, so that a fault in another does no harm. */
    private static String entries(List<String> comments, String... keys) {
        StringBuilder yaml = new StringBuilder();
        boolean isWanted = false;
        for (String comment : comments) {
            String line = comment.startsWith("##") ? "" : comment.replaceFirst("^# ?", "");
            Matcher key = TOP_KEY.matcher(line);
            if (key.lookingAt()) {
                isWanted = List.of(keys).contains(key.group(1));
            }
            yaml.append(isWanted ? line : "").append('\n');
        }
        return yaml.toString();
    }

    private static Column column(Node node) {
        String name = text(node, "name").orElseThrow(() -> new BadValue("a column has no name"));
        String datatype = text(node, "datatype").orElse("");
        DataType type = datatype.matches("(complex|datetime|timedelta|str|bytes|unicode).*")
                ? DataType.TEXT
                : TYPES.get(datatype);
        if (type == null) {
            throw new BadValue(datatype, "is not a datatype, in column " + name);
        }
        Node meta = child(node, "meta").orElse(null);
        String xtype = text(meta, "xtype").orElse(null);
        String arraysize = null;
        Matcher array = ARRAY.matcher(text(node, "subtype").orElse(""));
        if (array.matches()) {
            type = array.group(1).equals("uint8")
                    ? DataType.BYTES
                    : ArrayLiterals.arrayOf(TYPES.getOrDefault(array.group(1), DataType.TEXT));
            arraysize = arraysize(array.group(2));
        } else if (type.isText() && "timestamp".equals(xtype)) {
            type = DataType.TIMESTAMP;
        }
        return new Column(
                name,
                type,
                type.isArray() ? arraysize : Column.of(name, type).arraysize(),
                xtype,
                text(node, "unit").orElse(null),
                text(meta, "ucd").orElse(null),
                text(meta, "utype").orElse(null),
                text(node, "description").orElse(null));
    }

    /** In numpy the last axis varies fastest, and in VOTable the first. Only VOTable's last may vary in length. */
    private static String arraysize(String shape) {
        List<String> axes = new ArrayList<>(List.of(shape.replace(" ", "").split(",", -1)));
        Collections.reverse(axes);
        return axes.contains("null") || axes.contains("") ? "*" : String.join("x", axes);
    }

    private static Optional<String> text(@Nullable Node parent, String key) {
        return child(parent, key)
                .map(node -> node instanceof ScalarNode scalar
                                && (key.equals("name") || !scalar.getTag().equals(Tag.NULL))
                        ? scalar.getValue()
                        : null)
                .filter(value -> !value.isEmpty());
    }

    private static Optional<Node> child(@Nullable Node parent, String key) {
        return Optional.ofNullable(AstropyMeta.entries(parent).get(key));
    }
}
