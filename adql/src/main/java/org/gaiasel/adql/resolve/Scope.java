package org.gaiasel.adql.resolve;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.NearestName;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Term;
import org.jspecify.annotations.Nullable;

/**
 * The names that an expression can use.
 *
 * @param columns those of the ranges, with each pair that a join has merged as one
 * @param aliases the select list, where a name that no column has may mean one of its entries
 * @param outer the scope around a subquery
 */
record Scope(
        List<Range> ranges,
        List<Output> columns,
        List<Output> aliases,
        @Nullable Scope outer) {
    static final Scope EMPTY = new Scope(List.of(), List.of(), List.of(), null);

    /** Returns an empty scope within this one. A subquery cannot see the select list around it. */
    Scope inner() {
        return new Scope(List.of(), List.of(), List.of(), withAliases(List.of()));
    }

    Scope plus(Range range) {
        return plus(new Scope(List.of(range), range.columns(), List.of(), null));
    }

    Scope plus(Scope other) {
        return new Scope(concat(ranges, other.ranges), concat(columns, other.columns), aliases, outer);
    }

    Scope withColumns(List<Output> others) {
        return new Scope(ranges, others, aliases, outer);
    }

    Scope withAliases(List<Output> selectList) {
        return new Scope(ranges, columns, selectList, outer);
    }

    /** Whether no column is in reach, here or further out. */
    boolean isEmpty() {
        return outwards().allMatch(scope -> scope.columns.isEmpty());
    }

    /** Whether a term uses any column of these ranges. */
    boolean feeds(Term term) {
        return term.has(part -> part instanceof Term.Field field && owns(field));
    }

    boolean owns(Term.Field field) {
        return ranges.stream().anyMatch(range -> range.sqlName().equals(field.range()));
    }

    Output column(List<Name> path) {
        Name name = path.get(path.size() - 1);
        if (path.size() > 1) {
            Range range = range(path.subList(0, path.size() - 1));
            return EMPTY.plus(range).column(List.of(name));
        }
        return outwards().flatMap(scope -> scope.own(name).stream()).findFirst().orElseThrow(() -> unknownColumn(name));
    }

    Range range(List<Name> path) {
        List<Range> found = outwards()
                .map(scope -> scope.ranges.stream()
                        .filter(range -> range.isCalled(path))
                        .toList())
                .filter(matches -> !matches.isEmpty())
                .findFirst()
                .orElseThrow(() -> path.get(0)
                        .at()
                        .fault("no table here is called " + Name.dotted(path)
                                + (ranges.isEmpty() ? "" : "; FROM has " + list(ranges.stream()))));
        if (found.size() > 1) {
            throw path.get(0).at().fault("more than one table is called " + Name.dotted(path) + "; give each an alias");
        }
        return found.get(0);
    }

    private Optional<Output> own(Name name) {
        List<Output> found = named(name, columns);
        if (found.size() > 1) {
            // A table may have both b and B, and then the spelling decides. Between tables it does not.
            List<Range> holders = ranges.stream()
                    .filter(range -> !named(name, range.columns()).isEmpty())
                    .toList();
            if (holders.size() > 1) {
                throw name.at()
                        .fault("column %s is in %s; say which, as in %s.%s"
                                .formatted(name, list(holders.stream()), holders.get(0), name));
            }
        }
        return only(name, found).or(() -> only(name, named(name, aliases)));
    }

    static List<Output> named(Name name, List<Output> candidates) {
        return candidates.stream().filter(output -> name.matches(output.name())).toList();
    }

    /** Returns the one column, among those that a name matches, that it means. */
    static Optional<Output> only(Name name, List<Output> matches) {
        List<Output> exact = matches.stream()
                .filter(output -> output.name().equals(name.text()))
                .toList();
        List<Output> best = exact.isEmpty() ? matches : exact;
        if (best.stream().anyMatch(output -> !output.term().equals(best.get(0).term()))) {
            throw name.at().fault("more than one column is called " + name + "; give each its own name with AS");
        }
        return best.stream().findFirst();
    }

    private AdqlException unknownColumn(Name name) {
        List<String> known = outwards()
                .flatMap(scope -> concat(scope.columns, scope.aliases).stream())
                .map(Output::name)
                .toList();
        String advice = NearestName.nearest(name.text(), known)
                .or(() -> known.stream()
                        .filter(column -> beginsWithWord(column, name.text()))
                        .findFirst())
                .map(nearest -> "; did you mean " + ReservedWords.written(nearest) + "?")
                .orElse(name.isQuoted() ? "; double quotes hold a name, and single quotes a string" : "");
        if (name.matches("TOP")) {
            advice = "; TOP takes a whole number, 0 or more";
        }
        String where = ranges.isEmpty() ? "" : " in " + list(ranges.stream());
        return name.at().fault("unknown column " + name + where + advice);
    }

    /** As {@code RA (deg)} and {@code RA_ICRS} begin with ra. */
    private static boolean beginsWithWord(String column, String word) {
        return column.length() > word.length()
                && column.regionMatches(true, 0, word, 0, word.length())
                && !Character.isLetter(column.charAt(word.length()));
    }

    private Stream<Scope> outwards() {
        return Stream.iterate(this, scope -> scope != null, Scope::outer);
    }

    private static String list(Stream<Range> ranges) {
        return ranges.map(Range::toString).collect(joining(" and "));
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
