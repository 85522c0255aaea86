package org.gaiasel.adql.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaiasel.adql.MapsRead;
import org.gaiasel.adql.SamplesRead;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.TableName;

/** The tables, indexes, maps and samples that a query reads, noted as it is resolved. */
public final class Reads {
    private static final TableName DEFAULT_MAP = new TableName("gaiasel", "m10_hpx7");
    private static final TableName ALL_MAPS = new TableName("gaiasel", "m10_cells");
    private static final TableName ALL_SAMPLES = new TableName("gaiasel", "sample_bins");

    private final Map<TableName, PublishedTable> tables = new LinkedHashMap<>();
    private final Set<TableName> skySearched = new HashSet<>();
    private final Map<TableName, Set<String>> givenColumns = new HashMap<>();
    private final Set<String> namedMaps = new HashSet<>();
    private final Set<String> namedSamples = new HashSet<>();
    private boolean readsDefaultMap;
    private boolean readsAnyMap;
    private boolean readsAnySample;

    void table(PublishedTable table) {
        tables.put(table.name(), table);
        readsDefaultMap |= table.name().equals(DEFAULT_MAP);
        readsAnyMap |= table.name().equals(ALL_MAPS);
        readsAnySample |= table.name().equals(ALL_SAMPLES);
    }

    void skyIndex(TableName table) {
        skySearched.add(table);
    }

    void call(AdqlFunction function, List<Term> arguments) {
        readsDefaultMap |= function.mapUse() == AdqlFunction.MapUse.DEFAULT;
        if (function.mapUse() == AdqlFunction.MapUse.NAMED) {
            arguments
                    .get(arguments.size() - 1)
                    .constantText()
                    .ifPresentOrElse(namedMaps::add, () -> readsAnyMap = true);
        }
        if (function.mapUse() != AdqlFunction.MapUse.NONE || function.readsSample()) {
            arguments.forEach(this::noteColumns);
        }
        if (function.readsSample()) {
            arguments.get(0).constantText().ifPresentOrElse(namedSamples::add, () -> readsAnySample = true);
        }
    }

    private void noteColumns(Term argument) {
        if (argument instanceof Term.Field field && field.source() != null) {
            givenColumns
                    .computeIfAbsent(field.source().table(), table -> new HashSet<>())
                    .add(field.source().column().name());
        }
    }

    /** Each has only the doubts about those of its columns that are given to the selection function as they are. */
    public List<PublishedTable> tables() {
        return tables.values().stream()
                .map(table -> table.with(table.findings().about(givenColumns.getOrDefault(table.name(), Set.of()))))
                .toList();
    }

    public Set<TableName> skySearched() {
        return Set.copyOf(skySearched);
    }

    public MapsRead maps() {
        return new MapsRead(readsDefaultMap, Set.copyOf(namedMaps), readsAnyMap);
    }

    public SamplesRead samples() {
        return new SamplesRead(Set.copyOf(namedSamples), readsAnySample);
    }
}
