package org.gaiasel.adql.resolve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.ReservedWords;
import org.gaiasel.adql.typed.Output;

/**
 * A table or subquery in FROM.
 *
 * @param path what the query calls it: an alias, a schema and a table, or nothing
 * @param sqlName what the SQL calls it
 */
record Range(List<String> path, String sqlName, List<Output> columns) {
    boolean isCalled(List<Name> written) {
        return endsWith(path, written);
    }

    /** Whether a name, which may leave out its first parts, fits a full one. */
    static boolean endsWith(List<String> path, List<Name> written) {
        int omitted = path.size() - written.size();
        return omitted >= 0
                && IntStream.range(0, written.size())
                        .allMatch(i -> written.get(i).matches(path.get(omitted + i)));
    }

    static String written(List<String> path) {
        return path.stream().map(ReservedWords::written).collect(Collectors.joining("."));
    }

    @Override
    public String toString() {
        return path.isEmpty() ? "a subquery" : written(path);
    }
}
