package org.gaiasel.formats.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** The comment lines that open an ECSV file. */
final class EcsvComments {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w.]*");

    private EcsvComments() {}

    static String of(List<Column> columns, Heading heading) {
        Map<String, Object> meta = new LinkedHashMap<>();
        meta.put("name", heading.name());
        putIfKnown(meta, "description", heading.description());
        for (Info info : heading.infos()) {
            meta.merge(info.name(), info.summary(), (first, next) -> first + "; " + next);
        }

        Map<String, Object> header = new LinkedHashMap<>();
        header.put("delimiter", ",");
        header.put("datatype", columns.stream().map(EcsvComments::describe).toList());
        header.put("meta", meta);
        return yaml().dump(header)
                .lines()
                .map(line -> "# " + line + "\n")
                .collect(joining("", "# %ECSV 1.0\n# ---\n", ""));
    }

    private static Map<String, Object> describe(Column column) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", column.name());
        putIfKnown(entry, "unit", column.unit());
        if (column.type().isArray()) {
            entry.put("datatype", "string");
            entry.put("subtype", elementType(column.type()) + dimensions(Shape.of(column)));
        } else {
            entry.put("datatype", elementType(column.type()));
        }
        putIfKnown(entry, "description", column.description());

        Map<String, Object> meta = new LinkedHashMap<>();
        putIfKnown(meta, "ucd", column.ucd());
        putIfKnown(meta, "utype", column.utype());
        putIfKnown(meta, "xtype", column.xtype());
        putIfKnown(entry, "meta", meta.isEmpty() ? null : meta);
        return entry;
    }

    private static String elementType(DataType type) {
        return switch (type) {
            case BOOLEAN, BOOLEAN_ARRAY -> "bool";
            case BYTES -> "uint8";
            case SHORT, SHORT_ARRAY -> "int16";
            case INT, INT_ARRAY -> "int32";
            case LONG, LONG_ARRAY -> "int64";
            case FLOAT, FLOAT_ARRAY -> "float32";
            case DOUBLE, DOUBLE_ARRAY -> "float64";
            case TEXT, UNICODE_TEXT, TIMESTAMP -> "string";
        };
    }

    /** numpy names the slowest dimension first. It cannot let that one vary, so such arrays are written flat. */
    private static String dimensions(Shape shape) {
        if (shape.isVariable() || shape.dimensions().isEmpty()) {
            return "[null]";
        }
        List<Integer> dimensions = new ArrayList<>(shape.dimensions());
        Collections.reverse(dimensions);
        return dimensions.stream().map(String::valueOf).collect(joining(",", "[", "]"));
    }

    /** All but plain words are in quotes and in ASCII, so that no text can end a line or pass for another type. */
    private static Yaml yaml() {
        DumperOptions options = new DumperOptions();
        options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        options.setAllowUnicode(false);
        options.setSplitLines(false);
        Representer quoting = new Representer(options) {
            @Override
            protected Node representScalar(Tag tag, String value, ScalarStyle style) {
                boolean isWord = WORD.matcher(value).matches();
                return super.representScalar(tag, value, isWord ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
            }
        };
        return new Yaml(quoting, options);
    }

    private static void putIfKnown(Map<String, Object> map, String key, @Nullable Object value) {
        if (value != null) {
            map.put(key, value);
        }
    }
}
