package org.gaiasel.adql.resolve;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.NearestName;
import org.gaiasel.adql.typed.From;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.common.sql.ImpliedFrame;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.common.sql.SkyIndex;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/** All that one statement can read: the published tables and those of its WITH clause. Each use gets its own range. */
final class Tables {
    private static final int MOST_LISTED = 12;
    private static final int MOST_RANGES = 1000;

    /** A table as it stands in FROM, and the names that it brings. */
    record Entry(From from, Range range) {}

    private record Common(String name, List<Output> columns) {}

    private final List<PublishedTable> published;
    private final Reads reads;
    private final Budget budget;
    private final List<Common> common = new ArrayList<>();
    private int ranges;

    Tables(List<PublishedTable> published, Reads reads, Budget budget) {
        this.published = published;
        this.reads = reads;
        this.budget = budget;
    }

    void addCommon(Name name, List<Output> columns) {
        if (common.size() == MOST_RANGES) {
            throw name.at().fault("WITH defines more than " + MOST_RANGES + " tables");
        }
        if (common.stream().anyMatch(table -> name.matches(table.name()))) {
            throw name.at().fault("WITH defines " + name + " twice");
        }
        common.add(new Common(name.text(), columns));
    }

    Entry named(List<Name> path, @Nullable Name alias) {
        String range = newRange();
        for (int i = 0; i < common.size(); i++) {
            Common table = common.get(i);
            if (Range.endsWith(List.of(table.name()), path)) {
                List<String> called = List.of(alias == null ? table.name() : alias.text());
                return new Entry(new From.Common(i, range), new Range(called, range, through(range, table.columns())));
            }
        }
        PublishedTable table = find(path);
        reads.table(table);
        List<Output> columns = ImpliedFrame.columnsOf(table).stream()
                .map(column -> new Output(column.column().name(), field(table, column, range)))
                .toList();
        List<String> called = alias == null ? path(table) : List.of(alias.text());
        return new Entry(new From.Stored(table, range), new Range(called, range, columns));
    }

    /** Whether a name means ESA's table of one row, for want of any other. */
    boolean isDual(List<Name> path) {
        return Range.endsWith(List.of("public", "dual"), path)
                && common.stream().noneMatch(table -> Range.endsWith(List.of(table.name()), path))
                && published.stream().noneMatch(table -> Range.endsWith(path(table), path));
    }

    Entry derived(Relation rows, @Nullable Name alias) {
        String range = newRange();
        List<String> called = alias == null ? List.of() : List.of(alias.text());
        return new Entry(new From.Derived(rows, range), new Range(called, range, through(range, rows.outputs())));
    }

    private String newRange() {
        ranges++;
        if (ranges > MOST_RANGES) {
            throw new AdqlException(1, 1, "the query reads more than " + MOST_RANGES + " tables and subqueries");
        }
        return "t" + ranges;
    }

    private List<Output> through(String range, List<Output> outputs) {
        List<Output> columns = new ArrayList<>();
        for (Output output : outputs) {
            Output column = output.through(range, columns.size());
            budget.define(column.term(), output.term());
            columns.add(column);
        }
        return columns;
    }

    private static Term field(PublishedTable table, PublishedTable.StoredColumn stored, String range) {
        Column column = stored.column();
        Term.SkyAxis axis =
                table.skyIndex().map(index -> axis(index, stored.storedName())).orElse(Term.SkyAxis.NONE);
        return new Term.Field(
                range,
                stored.storedName(),
                Type.of(column),
                Meaning.of(column.unit(), column.ucd(), column.description()),
                new Term.Source(
                        table.name(),
                        range,
                        column,
                        axis,
                        table.skyIndex().map(SkyIndex::extension).orElse(null)));
    }

    private static Term.SkyAxis axis(SkyIndex index, String column) {
        if (index.extension() != null && column.equals(index.extension().column())) {
            return Term.SkyAxis.POINT;
        }
        if (column.equals(index.raColumn())) {
            return Term.SkyAxis.RA;
        }
        return column.equals(index.decColumn()) ? Term.SkyAxis.DEC : Term.SkyAxis.NONE;
    }

    private PublishedTable find(List<Name> path) {
        List<PublishedTable> found = published.stream()
                .filter(table -> Range.endsWith(path(table), path))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()) {
            throw unknown(path);
        }
        // Two tables may differ only in case, and then the spelling decides.
        List<String> spelt = path.stream().map(Name::text).toList();
        return found.stream()
                .filter(table -> path(table).equals(spelt))
                .findFirst()
                .orElseThrow(() -> path.get(0)
                        .at()
                        .fault(Name.dotted(path) + " could be "
                                + found.stream()
                                        .map(table -> Range.written(path(table)))
                                        .collect(joining(" or "))));
    }

    private AdqlException unknown(List<Name> path) {
        List<List<String>> known = Stream.concat(
                        common.stream().map(table -> List.of(table.name())),
                        published.stream().map(Tables::path))
                .toList();
        List<String> fullNames = known.stream().map(Range::written).toList();
        List<String> lastNames =
                known.stream().map(name -> name.get(name.size() - 1)).toList();
        Optional<String> nearest = NearestName.nearest(Name.dotted(path), path.size() > 1 ? fullNames : List.of())
                .or(() -> NearestName.nearest(path.get(path.size() - 1).text(), lastNames)
                        .map(name -> fullNames.get(lastNames.indexOf(name))));
        String advice = nearest.map(name -> "did you mean " + name + "?")
                .orElse(
                        fullNames.size() > MOST_LISTED
                                ? "TAP_SCHEMA.tables lists the tables"
                                : "the tables are " + String.join(", ", fullNames));
        boolean lacksUpload = path.get(0).matches("TAP_UPLOAD")
                && known.stream().noneMatch(name -> path.get(0).matches(name.get(0)));
        return path.get(0)
                .at()
                .fault("unknown table " + Name.dotted(path) + "; "
                        + (lacksUpload ? "no table was uploaded with this query" : advice));
    }

    private static List<String> path(PublishedTable table) {
        return List.of(table.name().schema(), table.name().table());
    }
}
