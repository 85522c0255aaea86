package org.gaiasel.adql.syntax;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.antlr.v4.runtime.Token;
import org.gaiasel.adql.grammar.AdqlParser;
import org.jspecify.annotations.Nullable;

/** Builds the syntax tree of queries and tables from ANTLR's parse tree. */
final class QueryBuilder {
    private final Dialect dialect;
    private final NameReader names;
    private final Depth depth = new Depth();
    private final ExpressionBuilder expressions;

    QueryBuilder(Dialect dialect, Consumer<Expression.Call> listener) {
        this.dialect = dialect;
        this.names = new NameReader(dialect);
        this.expressions = new ExpressionBuilder(dialect, depth, this::query, listener);
    }

    Statement statement(AdqlParser.StatementContext statement) {
        if (statement.semicolon != null) {
            dialect.allowExtension(TextPosition.of(statement.semicolon), "a semicolon");
        }
        List<Statement.CommonTable> with = statement.commonTable().stream()
                .map(table -> new Statement.CommonTable(
                        names.of(table.name(0)), names.of(table.columns), query(table.query())))
                .toList();
        return new Statement(with, query(statement.query()));
    }

    Expression condition(AdqlParser.ConditionContext condition) {
        return expressions.condition(condition);
    }

    private Query query(AdqlParser.QueryContext query) {
        Query.Order order = new Query.Order(
                query.sortKey().stream().map(this::sortKey).toList(), query.offset == null ? 0 : count(query.offset));
        if (query.body() instanceof AdqlParser.SelectBodyContext body) {
            return select(body.select(), order);
        }
        Query body = body(query.body());
        return order.equals(Query.Order.NONE) ? body : new Query.Ordered(body.at(), body, order);
    }

    private Query body(AdqlParser.BodyContext body) {
        if (body instanceof AdqlParser.SelectBodyContext plain) {
            return select(plain.select(), Query.Order.NONE);
        }
        if (body instanceof AdqlParser.NestedBodyContext nested) {
            return query(nested.query());
        }
        AdqlParser.SetOperationContext set = (AdqlParser.SetOperationContext) body;
        boolean keepsAll = set.quantifier() != null && set.quantifier().ALL() != null;
        String operator = set.op.getText().toUpperCase(Locale.ROOT) + (keepsAll ? " ALL" : "");
        TextPosition at = TextPosition.of(set.op);
        return depth.within(at, 1, () -> new Query.SetOperation(at, body(set.left), operator, body(set.right)));
    }

    private Query select(AdqlParser.SelectContext select, Query.Order order) {
        TextPosition at = TextPosition.of(select.getStart());
        if (select.FROM() == null) {
            dialect.allowExtension(at, "SELECT without FROM");
        }
        return new Query.Select(
                at,
                select.quantifier() != null && select.quantifier().DISTINCT() != null,
                select.top == null ? null : count(select.top),
                select.item().stream().map(this::item).toList(),
                select.table().stream().map(this::table).toList(),
                select.where == null ? null : condition(select.where),
                select.groups.stream().map(expressions::value).toList(),
                select.having == null ? null : condition(select.having),
                order);
    }

    private Query.Item item(AdqlParser.ItemContext item) {
        if (item instanceof AdqlParser.AllColumnsContext all) {
            return new Query.AllColumns(
                    TextPosition.of(all.getStart()), all.path() == null ? List.of() : names.path(all.path()));
        }
        AdqlParser.ValueItemContext value = (AdqlParser.ValueItemContext) item;
        return new Query.ValueItem(expressions.value(value.condition()), alias(value.alias()));
    }

    private Query.SortKey sortKey(AdqlParser.SortKeyContext key) {
        boolean isDescending = key.DESC() != null;
        if (key.NULLS() != null) {
            dialect.allowExtension(TextPosition.of(key.NULLS().getSymbol()), "NULLS FIRST or LAST");
        }
        boolean nullsFirst = key.NULLS() == null ? isDescending : key.FIRST() != null;
        return new Query.SortKey(expressions.value(key.condition()), isDescending, nullsFirst);
    }

    private TableReference table(AdqlParser.TableContext table) {
        return depth.within(TextPosition.of(table.getStart()), table.join().size(), () -> {
            TableReference joined = primary(table.tablePrimary());
            for (AdqlParser.JoinContext join : table.join()) {
                joined = join(joined, join);
            }
            return joined;
        });
    }

    private TableReference primary(AdqlParser.TablePrimaryContext table) {
        if (table instanceof AdqlParser.NamedTableContext named) {
            return new TableReference.Named(names.path(named.path()), alias(named.alias()));
        }
        if (table instanceof AdqlParser.DerivedTableContext derived) {
            if (derived.alias() == null) {
                dialect.allowExtension(TextPosition.of(derived.getStart()), "a subquery in FROM without a name");
            }
            return new TableReference.Derived(query(derived.query()), alias(derived.alias()));
        }
        return table(((AdqlParser.NestedTableContext) table).table());
    }

    private TableReference join(TableReference left, AdqlParser.JoinContext join) {
        TextPosition at = TextPosition.of(join.getStart());
        if (join.CROSS() != null) {
            dialect.allowExtension(at, "CROSS JOIN");
        }
        TableReference.JoinKind kind = join.joinKind() == null
                ? TableReference.JoinKind.INNER
                : TableReference.JoinKind.valueOf(
                        join.joinKind().getStart().getText().toUpperCase(Locale.ROOT));
        return new TableReference.Join(
                at,
                left,
                kind,
                primary(join.tablePrimary()),
                join.NATURAL() != null,
                names.of(join.name()),
                join.condition() == null ? null : condition(join.condition()));
    }

    private @Nullable Name alias(AdqlParser.@Nullable AliasContext alias) {
        return alias == null ? null : names.of(alias.getStop());
    }

    private static long count(Token digits) {
        try {
            return Long.parseLong(digits.getText());
        } catch (NumberFormatException e) {
            throw TextPosition.of(digits).fault("a number of rows is at most " + Long.MAX_VALUE);
        }
    }
}
