package org.gaiasel.formats.table.hdf5;

import static java.util.Objects.requireNonNull;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.value.BadValue;

/** A data frame as pandas stores it through PyTables, with the columns of one type side by side in a block. */
record PandasFrame(Group group, Map<String, Dataset> children, DatasetColumns datasets) {
    /** A text or an integer in a pickle of protocol 0. Nothing is ever unpickled. */
    private static final Pattern PICKLED = Pattern.compile("(?m)^[(a-eg-tuN]*?(?:V(.*)|S'(.*)'|[IL](-?\\d+)L?)$");

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    static Optional<StoredTable> in(Group group, String path, DatasetColumns datasets) {
        String type = Hdf5File.text(group, "pandas_type").orElse("");
        if (!type.equals("frame_table") && !type.equals("frame")) {
            return Optional.empty();
        }
        PandasFrame frame = new PandasFrame(group, Hdf5File.children(group, Dataset.class), datasets);
        return Stream.of("table", "axis1", "axis1_label0")
                .map(frame.children::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(rows -> new StoredTable(
                        path,
                        DatasetColumns.rows(rows),
                        () -> type.equals("frame") ? frame.fixed() : frame.table(rows)));
    }

    private List<Hdf5Column> table(Dataset table) {
        Map<String, String> fieldOf = new HashMap<>();
        List<Hdf5Column> columns = new ArrayList<>();
        List<Hdf5Column> stored = datasets.of(table, field -> {
            List<String> names = field.equals("index") ? List.of() : pickled(table, field + "_kind");
            names.forEach(name -> fieldOf.put(name, field));
            return names;
        });
        for (Hdf5Column column : stored) {
            String field = fieldOf.get(column.name());
            if (field != null) {
                columns.add(decoded(column, table, field));
            } else {
                List<String> info = pickled(group, "info");
                int key = info.indexOf("index_name");
                index(
                                column,
                                key < 0 ? "" : info.get(key + 1),
                                Hdf5File.text(table, "index_kind").orElse(""))
                        .ifPresent(columns::add);
            }
        }
        // The first item is the number of the axis.
        return ordered(
                columns, pickled(group, "non_index_axes").stream().skip(1).toList());
    }

    private Hdf5Column decoded(Hdf5Column column, Dataset table, String field) {
        if (Hdf5File.text(table, field + "_meta").orElse("").equals("category")) {
            Group categories = group;
            for (String name : List.of("meta", field, "meta")) {
                categories = requireNonNull(
                        Hdf5File.children(categories, Group.class).get(name), "no categories");
            }
            Dataset values =
                    requireNonNull(Hdf5File.children(categories, Dataset.class).get("table"), "no categories");
            return column.lookedUpIn(datasets.of(values).get(1), DatasetColumns.rows(values));
        }
        String missing = Hdf5File.text(group, "nan_rep").orElse("nan");
        return column.column().type().isText()
                ? column.converted(DataType.UNICODE_TEXT, text -> text.equals(missing) ? null : text)
                : column.asNumpy(Hdf5File.text(table, field + "_dtype").orElse(""));
    }

    private List<Hdf5Column> fixed() {
        if (!children.containsKey("axis0") || !children.containsKey("axis1")) {
            throw new BadValue(
                    "it holds a pandas frame with a MultiIndex; call reset_index(), or write it with format='table'");
        }
        Dataset index = requireNonNull(children.get("axis1"));
        List<Hdf5Column> columns = new ArrayList<>();
        index(
                        datasets.only(index),
                        Hdf5File.text(index, "name")
                                .filter(name -> !name.equals("N."))
                                .orElse(""),
                        Hdf5File.text(index, "kind").orElse(""))
                .ifPresent(columns::add);
        for (int n = 0; children.containsKey("block" + n + "_values"); n++) {
            Dataset block = requireNonNull(children.get("block" + n + "_values"));
            List<String> names = datasets.texts(children.get("block" + n + "_items"));
            if (block.isVariableLength()) {
                datasets.input()
                        .warn("it is read without %s, which pandas pickled; write it with format='table' to keep text"
                                .formatted(String.join(", ", names)));
            } else {
                String dtype = Hdf5File.text(block, "value_type").orElse("");
                datasets.of(block, field -> names).forEach(column -> columns.add(column.asNumpy(dtype)));
            }
        }
        return ordered(columns, datasets.texts(children.get("axis0")));
    }

    /** Integers with no name only count the rows. */
    private static Optional<Hdf5Column> index(Hdf5Column column, String name, String kind) {
        return name.isEmpty() && kind.equals("integer")
                ? Optional.empty()
                : Optional.of(column.named(name.isEmpty() ? "index" : name).asNumpy(kind));
    }

    private static List<Hdf5Column> ordered(List<Hdf5Column> columns, List<String> names) {
        return columns.stream()
                .sorted(Comparator.comparing(column -> names.indexOf(column.name())))
                .toList();
    }

    private static List<String> pickled(Node node, String attribute) {
        return PICKLED.matcher(Hdf5File.text(node, attribute).orElse(""))
                .results()
                .map(item -> item.group(item.group(1) != null ? 1 : item.group(2) != null ? 2 : 3))
                .map(text -> ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))))
                .toList();
    }
}
