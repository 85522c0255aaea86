package org.gaiasel.adql.portable;

import java.util.List;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Binary;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Query.Select;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.gaiasel.adql.syntax.TableReference.Named;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.common.sql.TableName;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of a qualified query. */
public final class Nodes {
    public static final TextPosition NOWHERE = new TextPosition(1, 1);

    private Nodes() {}

    public static Name name(String text) {
        return new Name(text, true, NOWHERE);
    }

    public static ColumnName column(String range, String name) {
        return new ColumnName(NOWHERE, List.of(name(range), name(name)));
    }

    /** Returns a column of a subquery, counted from 0. */
    public static ColumnName column(String range, int index) {
        return column(range, Output.sqlName(index));
    }

    public static Expression number(Object number) {
        return new NumberLiteral(NOWHERE, number.toString());
    }

    public static Expression binary(Expression left, String operator, Expression right) {
        return new Binary(NOWHERE, left, operator, right);
    }

    public static Expression compare(Expression left, String operator, Expression right) {
        return new Comparison(NOWHERE, left, operator, right);
    }

    public static Call call(String function, Expression... arguments) {
        return new Call(NOWHERE, function, false, List.of(arguments));
    }

    /** Returns null for no conditions. */
    public static @Nullable Expression all(List<Expression> conditions) {
        return conditions.size() > 1
                ? new Junction(NOWHERE, true, List.copyOf(conditions))
                : conditions.stream().findFirst().orElse(null);
    }

    public static Named table(TableName table, String range) {
        return new Named(List.of(name(table.schema()), name(table.table())), name(range));
    }

    public static Join join(TableReference left, JoinKind kind, TableReference right, List<Expression> on) {
        return new Join(NOWHERE, left, kind, right, false, List.of(), all(on));
    }

    /** Returns one entry of FROM that stands for several. */
    public static TableReference crossed(List<TableReference> tables) {
        return tables.stream()
                .reduce((left, right) -> join(left, JoinKind.INNER, right, List.of()))
                .orElseThrow();
    }

    public static Select select(List<Expression> values, List<TableReference> from, List<Expression> where) {
        return new Clauses(values, from, where).select();
    }
}
