package org.gaiasel.adql.portable;

import java.util.Map;
import org.gaiasel.adql.Translation;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.common.table.Column;

/**
 * A statement in the qualified form.
 *
 * @param types for each expression whose type is known, the column that it would be in a result
 * @param translation that of the statement as it was written, as if every table were here. Its SQL is of no use.
 * @param hasForeignCalls whether the types in the translation may be wrong, since only an archive knows some
 */
public record Qualified(
        Statement statement, Map<Expression, Column> types, Translation translation, boolean hasForeignCalls) {}
