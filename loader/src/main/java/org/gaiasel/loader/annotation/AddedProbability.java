package org.gaiasel.loader.annotation;

import org.gaiasel.common.table.Column;
import org.gaiasel.udf.internal.Position;

/** A column of probabilities beside the completeness, for rows that are placed by position or by id. */
interface AddedProbability {
    Column column();

    /** Of the current row. NaN stands for a missing value, in and out. */
    double at(Position position, double g);

    double byId(long sourceId, double g);
}
