package org.gaiasel.loader.samples;

import static java.util.stream.Collectors.joining;
import static org.gaiasel.common.sky.ConeText.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Bins;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/**
 * The ADQL that counts a slice of a table by cell and bin, in the subset that every Gaia archive reads. That has no CASE,
 * so parent and selected rows take a query each.
 *
 * @param sky a condition that every counted row must meet, if any
 * @param condition what is true of a selected row, or null if only parents are counted
 */
record CountQuery(
        String table,
        String id,
        int order,
        List<Dimension> dimensions,
        @Nullable String sky,
        @Nullable String condition) {
    private static final Pattern TEXT_OR_COMMENT = Pattern.compile("'[^']*'|\"[^\"]*\"|--.*");

    /** A number of a row, and its bins. */
    record Dimension(String expression, Bins bins) {}

    /** Refuses a piece that would reach out of the parentheses that it is put in. The archive judges the rest. */
    static String whole(String option, String piece) {
        int depth = 0;
        for (char c : TEXT_OR_COMMENT.matcher(piece).replaceAll("x").toCharArray()) {
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth < 0 || c == '\'' || c == '"') {
                depth = -1;
                break;
            }
        }
        if (depth != 0 || piece.isBlank()) {
            throw new GaiaselException(
                    option + " must be one ADQL expression, whose parentheses and quotes are closed");
        }
        return "(" + piece + "\n)";
    }

    /** Returns the query of a range of order-12 cells. Its columns are the cell, a bin for each dimension, and a count. */
    String adql(int from, int to, boolean isOfSelected) {
        List<String> values = new ArrayList<>(List.of(id + " AS sid"));
        List<String> bins = new ArrayList<>(List.of("(r.sid / " + SourceId.first(order, 1) + ") AS hpx"));
        List<String> groups = new ArrayList<>(List.of("b.hpx"));
        List<String> ranges = new ArrayList<>();
        for (int i = 0; i < dimensions.size(); i++) {
            Dimension dimension = dimensions.get(i);
            double[] edges = dimension.bins().edges();
            values.add(dimension.expression() + " AS x" + i);
            bins.add(bin("r.x" + i, dimension.bins()) + " AS bin" + i);
            groups.add("b.bin" + i);
            ranges.add("r.x%d >= %s AND r.x%d < %s".formatted(i, number(edges[0]), i, number(edges[edges.length - 1])));
        }
        String rows = "SELECT " + String.join(", ", values) + " FROM " + table + " WHERE " + id + " BETWEEN "
                + SourceId.first(SourceId.ORDER, from) + " AND " + SourceId.last(SourceId.ORDER, to - 1L)
                + (sky == null ? "" : " AND " + sky) + (isOfSelected ? " AND " + condition : "");
        return "SELECT %1$s, COUNT(*) AS n FROM (SELECT %2$s FROM (%3$s) AS r%4$s) AS b GROUP BY %1$s"
                .formatted(
                        String.join(", ", groups),
                        String.join(", ", bins),
                        rows,
                        ranges.isEmpty() ? "" : ranges.stream().collect(joining(" AND ", " WHERE ", "")));
    }

    /**
     * Division alone would put 12.2 below its edge. So it only finds the nearest edge, which is then worked out as a ratio of
     * whole numbers, exactly as its decimal is read, and the value is compared with that.
     */
    private static String bin(String value, Bins bins) {
        BigDecimal from = BigDecimal.valueOf(bins.from());
        BigDecimal width = BigDecimal.valueOf(bins.width());
        int decimals = Math.max(0, Math.max(from.scale(), width.scale()));
        String nearest = "FLOOR((((%s - %s) / %s) + 0.5))".formatted(value, number(bins.from()), number(bins.width()));
        String edge = "((%s + (%s * %s)) / %s)"
                .formatted(
                        number(from.movePointRight(decimals).doubleValue()),
                        nearest,
                        number(width.movePointRight(decimals).doubleValue()),
                        number(BigDecimal.ONE.movePointRight(decimals).doubleValue()));
        return "(%s + FLOOR(((%s - %s) / %s)))".formatted(nearest, value, edge, number(bins.width()));
    }
}
