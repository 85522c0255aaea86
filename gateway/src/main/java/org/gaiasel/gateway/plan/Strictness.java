package org.gaiasel.gateway.plan;

import java.util.Set;
import org.gaiasel.adql.portable.ArchiveDialect;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Between;
import org.gaiasel.adql.syntax.Expression.Binary;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Cast;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Comparison;
import org.gaiasel.adql.syntax.Expression.InList;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Expression.IsNull;
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Expression.Negative;
import org.gaiasel.adql.syntax.Expression.Not;

/** Tells what a row of NULLs, as an outer join makes one, does to an expression. In doubt the answer is no. */
final class Strictness {
    private Strictness() {}

    /** Whether a value is NULL when all columns of these ranges are. */
    static boolean isNull(Expression value, Set<String> ranges) {
        if (value instanceof ColumnName column) {
            return ranges.contains(Trees.range(column));
        }
        if (value instanceof Binary binary) {
            return isNull(binary.left(), ranges) || isNull(binary.right(), ranges);
        }
        if (value instanceof Call call && ArchiveDialect.isStrict(Trees.function(call))) {
            return call.arguments().stream().anyMatch(argument -> isNull(argument, ranges));
        }
        return (value instanceof Negative negative && isNull(negative.operand(), ranges))
                || (value instanceof Cast cast && isNull(cast.value(), ranges));
    }

    /** Whether a condition is not true when all columns of these ranges are NULL. */
    static boolean rejects(Expression test, Set<String> ranges) {
        if (test instanceof Junction junction) {
            return junction.isAnd()
                    ? junction.operands().stream().anyMatch(part -> rejects(part, ranges))
                    : junction.operands().stream().allMatch(part -> rejects(part, ranges));
        }
        if (test instanceof Comparison pair) {
            return isNull(pair.left(), ranges) || isNull(pair.right(), ranges);
        }
        return (test instanceof Between range && isNull(range.value(), ranges))
                || (test instanceof InList in && isNull(in.value(), ranges))
                || (test instanceof InQuery inQuery && isNull(inQuery.value(), ranges))
                || (test instanceof Not not
                        && not.operand() instanceof IsNull absent
                        && isNull(absent.value(), ranges));
    }
}
