package org.gaiasel.adql.portable;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gaiasel.adql.functions.Functions;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Binary;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.CountRows;
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Expression.Subquery;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.Query.SetOperation;
import org.gaiasel.adql.syntax.Query.ValueItem;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.Named;
import org.gaiasel.common.sql.TableName;
import org.jspecify.annotations.Nullable;

/** Questions about the parts of a qualified query. Unless it says otherwise, each looks into subqueries too. */
public final class Trees {
    private static final Set<String> AGGREGATES = Set.of("COUNT", "SUM", "AVG", "MIN", "MAX", "STDDEV");

    private Trees() {}

    /** Returns the name of the function that an expression calls, in upper case and without ESA's prefix, or else "". */
    public static String function(Expression expression) {
        return expression instanceof Call call
                ? call.name().toUpperCase(Locale.ROOT).replaceFirst("^ESDC_", "")
                : "";
    }

    public static boolean isOurs(Expression expression) {
        return function(expression).startsWith("GAIASEL_");
    }

    /** Whether this is a call of a function that only an archive can know. */
    public static boolean isForeign(Expression expression) {
        return expression instanceof Call call && !isOurs(call) && !Functions.exists(call.name());
    }

    public static boolean isAggregate(Expression expression) {
        return expression instanceof CountRows || AGGREGATES.contains(function(expression));
    }

    /** Whether an expression aggregates the rows of its own query, and not those of a subquery. */
    public static boolean hasAggregate(Expression expression) {
        return !outermost(expression, Trees::isAggregate).isEmpty();
    }

    public static boolean hasRandom(Expression expression) {
        return has(expression, part -> function(part).equals("RAND"));
    }

    public static boolean hasSubquery(Expression expression) {
        return has(expression, part -> part instanceof Subquery || part instanceof InQuery || part instanceof Exists);
    }

    public static boolean has(Expression expression, Predicate<Expression> test) {
        return parts(expression).stream().anyMatch(test);
    }

    /** Returns an expression and all that lie within it. */
    public static List<Expression> parts(Expression expression) {
        Parts parts = new Parts();
        parts.expression(expression);
        return parts.expressions;
    }

    /** Returns the parts that pass a test and lie in no other that does, nor in a subquery. */
    public static List<Expression> outermost(Expression expression, Predicate<Expression> test) {
        List<Expression> found = new ArrayList<>();
        new Rewrite() {
            @Override
            public Expression expression(Expression part) {
                return test.test(part) && found.add(part) ? part : super.expression(part);
            }

            @Override
            public Query query(Query query) {
                return query;
            }
        }.expression(expression);
        return found;
    }

    /** Returns the ranges whose columns an expression uses and which it does not define itself. */
    public static Set<String> uses(Expression expression) {
        Parts parts = new Parts();
        parts.expression(expression);
        return parts.free();
    }

    /** Returns the ranges that an entry of FROM gives to its query. */
    public static Set<String> ranges(TableReference table) {
        return table instanceof Join join ? ranges(List.of(join.left(), join.right())) : Set.of(range(table));
    }

    public static Set<String> ranges(List<TableReference> tables) {
        return tables.stream().flatMap(table -> ranges(table).stream()).collect(toSet());
    }

    /** Returns the alias of a table or a subquery. */
    public static String range(TableReference table) {
        return Objects.requireNonNull(table instanceof Named named ? named.alias() : ((Derived) table).alias())
                .text();
    }

    public static String range(ColumnName column) {
        return column.path().get(0).text();
    }

    public static String name(ColumnName column) {
        return column.path().get(1).text();
    }

    /** Returns the place of a subquery's column in its select list, from 0. */
    public static int index(ColumnName column) {
        return Integer.parseInt(name(column).substring(1)) - 1;
    }

    /** A table of the WITH clause has no schema. */
    public static TableName tableName(Named table) {
        List<Name> path = table.path();
        return new TableName(
                path.size() > 1 ? path.get(0).text() : "",
                path.get(path.size() - 1).text());
    }

    /** Returns the select list, of the first SELECT if there are several. */
    public static List<Expression> values(Query query) {
        return query instanceof SetOperation set
                ? values(set.left())
                : ((Select) query)
                        .items().stream()
                                .map(item -> ((ValueItem) item).value())
                                .toList();
    }

    public static List<Expression> conjuncts(@Nullable Expression condition) {
        return condition instanceof Junction junction && junction.isAnd()
                ? junction.operands().stream()
                        .flatMap(part -> conjuncts(part).stream())
                        .toList()
                : Stream.ofNullable(condition).toList();
    }

    /** Returns an entry of FROM or a query as an expression, of which any question can be asked. */
    public static Expression whole(TableReference table) {
        return whole(Nodes.select(List.of(), List.of(table), List.of()));
    }

    public static Expression whole(Query query) {
        return new Exists(Nodes.NOWHERE, query);
    }

    public static List<Named> tables(Expression expression) {
        Parts parts = new Parts();
        parts.expression(expression);
        return parts.tables.stream()
                .filter(Named.class::isInstance)
                .map(Named.class::cast)
                .toList();
    }

    /** Whether a query may give other rows each time that it runs. */
    public static boolean isVolatile(Query query) {
        Parts parts = new Parts();
        parts.query(query);
        return parts.isLimited || hasRandom(whole(query));
    }

    /** Works out arithmetic on numbers, as in {@code 1.0 / 3600}. Integers are left alone, since they divide otherwise. */
    public static OptionalDouble constant(Expression expression) {
        if (expression instanceof NumberLiteral number) {
            return OptionalDouble.of(Double.parseDouble(number.digits()));
        }
        if (expression instanceof Binary binary
                && has(
                        binary,
                        part -> part instanceof NumberLiteral number
                                && !number.digits().matches("-?\\d+"))) {
            double left = constant(binary.left()).orElse(Double.NaN);
            double right = constant(binary.right()).orElse(Double.NaN);
            double value = switch (binary.operator()) {
                case "+" -> left + right;
                case "-" -> left - right;
                case "*" -> left * right;
                default -> left / right;
            };
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        }
        return OptionalDouble.empty();
    }

    /** Returns a query as {@linkplain Clauses#resolvable the resolver reads it}. */
    public static Query resolvable(Query query) {
        return new Rewrite() {
            @Override
            public Query query(Query part) {
                Query copy = super.query(part);
                return copy instanceof Select ? Clauses.of(copy).resolvable() : copy;
            }
        }.query(query);
    }

    private static final class Parts extends Rewrite {
        private final List<Expression> expressions = new ArrayList<>();
        private final List<TableReference> tables = new ArrayList<>();
        private boolean isLimited;

        @Override
        public Expression expression(Expression expression) {
            expressions.add(expression);
            return super.expression(expression);
        }

        @Override
        public Query query(Query query) {
            isLimited |= query instanceof Select select
                    && (select.top() != null || select.order().offset() > 0);
            return super.query(query);
        }

        @Override
        public TableReference table(TableReference table) {
            tables.add(table);
            return super.table(table);
        }

        Set<String> free() {
            Set<String> used = new HashSet<>();
            for (Expression expression : expressions) {
                if (expression instanceof ColumnName column) {
                    used.add(range(column));
                }
            }
            used.removeAll(ranges(tables));
            return used;
        }
    }
}
