package org.gaiasel.adql;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gaiasel.adql.portable.Qualified;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.resolve.Bindings;
import org.gaiasel.adql.resolve.CallChecker;
import org.gaiasel.adql.resolve.ColumnNames;
import org.gaiasel.adql.resolve.Qualifier;
import org.gaiasel.adql.resolve.Reads;
import org.gaiasel.adql.resolve.Resolver;
import org.gaiasel.adql.sql.SqlWriter;
import org.gaiasel.adql.syntax.Dialect;
import org.gaiasel.adql.syntax.Parser;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Plan;
import org.gaiasel.common.sql.PublishedTable;
import org.jspecify.annotations.Nullable;

/** Translates ADQL for PostgreSQL. It needs no connection and is safe for any number of threads. */
public final class Adql {
    /** Room for the SQL of any honest query: {@code *} and cones make it much longer than the ADQL. */
    private static final long SQL_BASE_LENGTH = 2_000_000;

    private static final long SQL_GROWTH = 20;

    private Adql() {}

    public static Translation translate(String query, List<PublishedTable> tables) {
        return translate(query, tables, QueryLimits.DEFAULT);
    }

    /** Throws an {@link AdqlException} if the query is not ADQL, is over a limit, or names anything but these tables. */
    public static Translation translate(String query, List<PublishedTable> tables, QueryLimits limits) {
        return translate(parse(query, limits), tables, limits, SQL_BASE_LENGTH + SQL_GROWTH * query.length(), null);
    }

    /** Translates a query that was not written by a user, and has no text. */
    public static Translation translate(Query query, List<PublishedTable> tables, QueryLimits limits) {
        return translate(new Statement(List.of(), Trees.resolvable(query)), tables, limits, longestSql(limits), null);
    }

    public static Statement parse(String query, QueryLimits limits) {
        return withinStack(() -> new Parser(limits, Dialect.EXTENDED).statement(query));
    }

    /** Resolves a statement that reads an archive's tables, and may call its functions, into a form that can be divided. */
    public static Qualified qualify(Statement statement, List<PublishedTable> tables, QueryLimits limits) {
        Bindings bindings = new Bindings();
        Translation translation = translate(statement, tables, limits, longestSql(limits), bindings);
        return withinStack(() -> Qualifier.qualify(statement, bindings, translation));
    }

    private static long longestSql(QueryLimits limits) {
        return SQL_BASE_LENGTH + SQL_GROWTH * limits.maxLength();
    }

    private static Translation translate(
            Statement statement,
            List<PublishedTable> tables,
            QueryLimits limits,
            long longestSql,
            @Nullable Bindings bindings) {
        Resolver resolver = new Resolver(tables, new Parser(limits, Dialect.EXTENDED), bindings);
        return withinStack(() -> {
            Plan plan = resolver.resolve(statement);
            Reads reads = resolver.reads();
            return new Translation(
                    SqlWriter.write(plan, longestSql),
                    ColumnNames.unique(
                            plan.query().outputs().stream().map(Output::column).toList()),
                    reads.maps(),
                    reads.samples(),
                    reads.tables(),
                    reads.skySearched(),
                    LateCalls.of(plan, longestSql));
        });
    }

    /** Runs work that recurses over a query. */
    public static <T> T withinStack(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            // The limit on nesting is a setting, and can be set higher than a thread's stack allows.
            throw new AdqlException(1, 1, "the query is nested too deeply");
        }
    }

    /**
     * Checks a query's syntax and function calls, without looking for its tables and columns.
     *
     * @param otherFunctions names to accept beside this service's, for a query that is meant for another
     * @throws AdqlException at the first fault
     */
    public static void checkSyntax(String query, Dialect dialect, Set<String> otherFunctions) {
        new Parser(QueryLimits.DEFAULT, dialect).statement(query, new CallChecker(otherFunctions));
    }

    /** Returns the optional features and the functions beyond the standard, as a service declares them. */
    public static List<LanguageFeature> features() {
        return LanguageFeature.all();
    }
}
