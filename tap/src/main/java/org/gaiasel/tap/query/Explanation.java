package org.gaiasel.tap.query;

import java.util.List;

/**
 * How a query would be answered.
 *
 * @param plan {@code local}, {@code forward}, {@code split} or {@code ship}
 * @param texts each query that the archive would be sent
 * @param notes what may be sent beyond those
 */
public record Explanation(String plan, List<String> texts, List<String> notes) {}
