package org.gaiasel.formats.table.hdf5;

import static java.util.stream.Collectors.joining;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.text.AstropyHeader;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a file: datasets of records, groups of datasets of one length, and those of pandas and vaex. */
final class TableSearch {
    private static final String ASTROPY_META = ".__table_column_meta__";

    private final DatasetColumns datasets;
    private final Set<Long> visited = new HashSet<>();
    private final List<StoredTable> tables = new ArrayList<>();

    private TableSearch(DatasetColumns datasets) {
        this.datasets = datasets;
    }

    static List<StoredTable> in(Hdf5File file, Input input) {
        TableSearch search = new TableSearch(new DatasetColumns(file, input));
        search.visit(file.root(), "");
        return search.tables;
    }

    private void visit(Group group, String path) {
        if (!visited.add(group.getAddress())) {
            return;
        }
        Optional<StoredTable> known =
                PandasFrame.in(group, path, datasets).or(() -> VaexTable.in(group, path, datasets));
        if (known.isPresent()) {
            tables.add(known.get());
            return;
        }
        Map<String, Dataset> children = Hdf5File.children(group, Dataset.class);
        List<Dataset> arrays = new ArrayList<>();
        for (Dataset dataset : children.values()) {
            if (dataset.isCompound() && dataset.getDimensionsAsLong().length == 1) {
                Dataset meta = children.get(dataset.getName() + ASTROPY_META);
                tables.add(new StoredTable(
                        path + "/" + dataset.getName(), DatasetColumns.rows(dataset), () -> records(dataset, meta)));
            } else if (dataset.getDimensionsAsLong().length > 0
                    && !dataset.getName().endsWith(ASTROPY_META)) {
                arrays.add(dataset);
            }
        }
        arrays.stream()
                .collect(Collectors.groupingBy(DatasetColumns::rows, TreeMap::new, Collectors.toList()))
                .descendingMap()
                .values()
                .stream()
                .max(Comparator.comparing(List::size))
                .filter(columns -> columns.size() > 1)
                .ifPresent(columns -> tables.add(new StoredTable(
                        path.isEmpty() ? "/" : path,
                        DatasetColumns.rows(columns.get(0)),
                        () -> sideBySide(columns, arrays))));
        Hdf5File.children(group, Group.class).forEach((name, child) -> visit(child, path + "/" + name));
    }

    private List<Hdf5Column> records(Dataset dataset, @Nullable Dataset meta) {
        List<Hdf5Column> columns = datasets.of(dataset);
        List<Column> described = AstropyHeader.describing(
                columns.stream().map(Hdf5Column::column).toList(),
                meta == null ? List.of() : datasets.texts(meta),
                datasets.input());
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new Hdf5Column(described.get(i), columns.get(i).value()))
                .toList();
    }

    private List<Hdf5Column> sideBySide(List<Dataset> columns, List<Dataset> all) {
        String others = all.stream()
                .filter(dataset -> !columns.contains(dataset))
                .map(Dataset::getName)
                .limit(10)
                .collect(joining(", "));
        if (!others.isEmpty()) {
            datasets.input()
                    .warn("datasets of another length than the table's %d rows are left out: %s"
                            .formatted(DatasetColumns.rows(columns.get(0)), others));
        }
        return Aurigaia.completed(
                columns.stream()
                        .flatMap(dataset -> datasets.of(dataset).stream().map(column -> column.describedBy(dataset)))
                        .toList(),
                datasets.input());
    }
}
