package org.gaiasel.gateway.plan;

import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.SkyTest;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Between;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.adql.syntax.Expression.InList;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Expression.Not;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.SetOperation;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.Derived;
import org.gaiasel.adql.syntax.TableReference.Join;
import org.gaiasel.adql.syntax.TableReference.JoinKind;

/** Tells the conditions that hold an archive's table to a small part of it, such as a cone or a list of ids. */
final class Confinement {
    private static final Pattern KEY = Pattern.compile("(?i).*source_?id|source|designation|random_index");
    private static final Pattern COORDINATE = Pattern.compile("(?i)ra|dec|l|b|(ra|de)_icrs");

    private Confinement() {}

    static boolean confines(Expression test) {
        if (test instanceof Junction junction) {
            return junction.isAnd()
                    ? junction.operands().stream().anyMatch(Confinement::confines)
                    : junction.operands().stream().allMatch(Confinement::confines);
        }
        if (test instanceof Comparison pair && !SkyTest.isWithinShape(test)) {
            return (pair.operator().equals("=") && (pins(pair.left(), pair.right()) || pins(pair.right(), pair.left())))
                    || (pair.operator().matches("<=?")
                            && pair.left() instanceof ColumnName
                            && pins(pair.left(), pair.right()));
        }
        if (test instanceof Between range && (is(range.value(), KEY) || is(range.value(), COORDINATE))) {
            return Trees.uses(range.low()).isEmpty();
        }
        return (SkyTest.isWithinShape(test) && Trees.uses(test).size() == 1)
                || (test instanceof InList in && is(in.value(), KEY))
                || Trees.tables(test).stream()
                        .anyMatch(table -> !(test instanceof Not)
                                && Trees.tableName(table).schema().equals(ArchiveView.SENT));
    }

    static boolean confines(Query query) {
        if (query instanceof SetOperation set) {
            return confines(set.left()) && confines(set.right());
        }
        Clauses select = Clauses.of(query);
        return select.top != null || confines(select.from, select.where);
    }

    static boolean confines(List<TableReference> tables, List<Expression> conditions) {
        return conditions.stream().anyMatch(Confinement::confines)
                || tables.stream().anyMatch(Confinement::confines);
    }

    /** Whether a condition pairs each row of one table with few of another. */
    static boolean isMatch(Expression test) {
        return Trees.has(
                test,
                part -> SkyTest.isWithinShape(part)
                        || (part instanceof Between range
                                && !Trees.uses(range.low()).isEmpty())
                        || (part instanceof Comparison pair && pair.operator().equals("=")));
    }

    private static boolean confines(TableReference table) {
        if (table instanceof Join join) {
            return join.kind() == JoinKind.INNER
                    ? confines(List.of(join.left(), join.right()), Trees.conjuncts(join.on()))
                    : confines(join.left()) && (join.kind() == JoinKind.LEFT || confines(join.right()));
        }
        return table instanceof Derived derived && confines(derived.query());
    }

    private static boolean pins(Expression key, Expression value) {
        return is(key, KEY) && Trees.uses(value).isEmpty();
    }

    private static boolean is(Expression value, Pattern name) {
        return value instanceof ColumnName column
                && name.matcher(Trees.name(column)).matches();
    }
}
