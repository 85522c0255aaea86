package org.gaiasel.adql.resolve;

import java.util.Set;
import java.util.function.Consumer;
import org.gaiasel.adql.functions.Functions;
import org.gaiasel.adql.syntax.Expression;

/**
 * Checks function calls as far as that can be done without tables: their names, the number of their arguments, and the
 * types of the literals among those.
 *
 * @param otherFunctions names to let pass, in any case
 */
public record CallChecker(Set<String> otherFunctions) implements Consumer<Expression.Call> {
    @Override
    public void accept(Expression.Call call) {
        if (otherFunctions.stream().noneMatch(call.name()::equalsIgnoreCase)) {
            Functions.find(
                    call, call.arguments().stream().map(TermResolver::literal).toList());
        }
    }
}
