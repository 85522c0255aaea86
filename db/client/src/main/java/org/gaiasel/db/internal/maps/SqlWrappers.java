package org.gaiasel.db.internal.maps;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.udf.internal.functions.ListedFunction;

/** The list of functions as the rows from which {@code public_functions.sql} defines those of schema {@code gaiasel}. */
final class SqlWrappers {
    private SqlWrappers() {}

    static String rows() {
        return Stream.of(ListedFunction.values()).map(SqlWrappers::row).collect(joining(",\n        "));
    }

    private static String row(ListedFunction function) {
        String parameters = function.parameters().stream()
                .map(parameter -> Sql.identifier(parameter.label()) + " "
                        + parameter.type().sql())
                .collect(joining(", "));
        boolean isImmutable = !function.takesMap() && !function.takesSample();
        return Stream.of(
                        function.sqlName(),
                        parameters,
                        function.result().type().sql(),
                        function.sql(),
                        function.description(),
                        function.source().name(),
                        isImmutable ? "IMMUTABLE" : "STABLE")
                .map(Sql::literal)
                .collect(joining(", ", "(", ")"));
    }
}
