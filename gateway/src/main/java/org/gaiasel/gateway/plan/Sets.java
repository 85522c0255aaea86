package org.gaiasel.gateway.plan;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.TableReference;

/** Operations on sets of ranges. */
final class Sets {
    private Sets() {}

    static Set<String> union(Set<String> first, Set<String> second) {
        return Stream.concat(first.stream(), second.stream()).collect(toSet());
    }

    /** Whether an expression uses a column of any of these ranges. */
    static boolean touches(Expression expression, Set<String> ranges) {
        return !Collections.disjoint(Trees.uses(expression), ranges);
    }

    /** Whether an expression uses columns, and only of these ranges. */
    static boolean liesIn(Expression expression, Set<String> ranges) {
        Set<String> used = Trees.uses(expression);
        return !used.isEmpty() && ranges.containsAll(used);
    }

    /** Returns the tables in groups, each of which these conditions hold together. */
    static List<List<TableReference>> connected(List<TableReference> tables, List<Expression> conditions) {
        List<List<TableReference>> groups = new ArrayList<>();
        List<TableReference> rest = new ArrayList<>(tables);
        while (!rest.isEmpty()) {
            List<TableReference> group = new ArrayList<>(List.of(rest.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                Set<String> reached = Trees.ranges(group.get(i));
                List<TableReference> next = rest.stream()
                        .filter(table -> conditions.stream()
                                .anyMatch(test -> touches(test, reached) && touches(test, Trees.ranges(table))))
                        .toList();
                group.addAll(next);
                rest.removeAll(next);
            }
            groups.add(group);
        }
        return groups;
    }
}
