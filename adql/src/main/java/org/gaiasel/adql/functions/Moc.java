package org.gaiasel.adql.functions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;

/** A Multi-Order Coverage map: a part of the sky, as ranges of NESTED cells of its finest order. */
final class Moc {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");
    private static final Pattern ITEM = Pattern.compile("(?:s?(\\d{1,2})/)?(?:(\\d{1,19})(?:-(\\d{1,19}))?)?");
    private static final int LONGEST_QUOTATION = 40;

    /** No place in a cell of order 0 is farther from its centre. The bound halves with each order. */
    private static final double CELL_RADIUS_DEG = 61.3;

    private static final int MOST_CONES = 256;

    /** An index is of no use for more of the sky than this. */
    private static final double LARGEST_COVER = 0.25;

    private final int order;
    private final List<Span> spans;

    /** Cells of order 29, from one up to another. */
    private record Span(long from, long to) {}

    record Circle(Position centre, double radiusDeg) {}

    private Moc(int order, List<Span> spans) {
        this.order = order;
        this.spans = spans;
    }

    /** Reads the ASCII form of MOC 2.0, or that of 1.1 with its commas. Cells may overlap and come in any order. */
    static Moc parse(String text, TextPosition at) {
        List<Span> spans = new ArrayList<>();
        int finest = 0;
        int order = -1;
        for (String item :
                SEPARATOR.splitAsStream(text).filter(item -> !item.isEmpty()).toList()) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches() || (parts.group(1) == null && order < 0)) {
                throw at.fault("a MOC is orders and cells, as in '5/1-3 6/0 2', and '%s' is neither"
                        .formatted(item.substring(0, Math.min(item.length(), LONGEST_QUOTATION))));
            }
            order = parts.group(1) == null ? order : Integer.parseInt(parts.group(1));
            if (order > Healpix.MAX_ORDER) {
                throw at.fault("the MOC's order " + order + " is outside 0 to " + Healpix.MAX_ORDER);
            }
            if (parts.group(2) != null) {
                spans.add(span(order, parts.group(2), parts.group(parts.group(3) == null ? 2 : 3), at));
                finest = Math.max(finest, order);
            }
        }
        return new Moc(finest, merged(spans));
    }

    private static Span span(int order, String firstDigits, String lastDigits, TextPosition at) {
        long first = Long.parseUnsignedLong(firstDigits);
        long last = Long.parseUnsignedLong(lastDigits);
        if (first < 0 || last < first || last >= Healpix.cellCount(order)) {
            throw at.fault("the cells of order %d run upwards from 0 to %d, and the MOC has %s"
                    .formatted(
                            order,
                            Healpix.cellCount(order) - 1,
                            first == last ? firstDigits : firstDigits + "-" + lastDigits));
        }
        return new Span(first << shift(order), (last + 1) << shift(order));
    }

    private static List<Span> merged(List<Span> spans) {
        spans.sort(Comparator.comparingLong(Span::from));
        List<Span> apart = new ArrayList<>();
        for (Span span : spans) {
            int last = apart.size() - 1;
            if (last >= 0 && span.from <= apart.get(last).to) {
                apart.set(last, new Span(apart.get(last).from, Math.max(apart.get(last).to, span.to)));
            } else {
                apart.add(span);
            }
        }
        return apart;
    }

    int order() {
        return order;
    }

    /** Returns the cells of {@link #order} at which the MOC begins and ends by turns, in rising order. */
    LongStream bounds() {
        return spans.stream()
                .flatMapToLong(span -> LongStream.of(span.from, span.to))
                .map(bound -> bound >> shift(order));
    }

    /** Returns a few circles that hold all of the MOC, or none if they would take in much of the sky. */
    List<Circle> cover() {
        List<Circle> best = List.of();
        double bestPart = 2 * LARGEST_COVER;
        // Each row that is found is tested against the circles, so more of them must repay that with much less sky.
        for (int level = 0; level <= Math.min(order + 2, Healpix.MAX_ORDER); level++) {
            List<Circle> circles = circles(level);
            if (circles.size() > MOST_CONES) {
                break;
            }
            double part = circles.stream()
                    .mapToDouble(circle -> Math.pow(Math.sin(Math.toRadians(circle.radiusDeg) / 2), 2))
                    .sum();
            if (part < bestPart / 2) {
                best = circles;
                bestPart = part;
            }
        }
        return best;
    }

    /** Returns a circle around the MOC's part of each cell of an order. Gives up when there are too many. */
    private List<Circle> circles(int level) {
        int shift = shift(level);
        List<Span> parts = new ArrayList<>();
        for (Span span : spans) {
            for (long from = span.from; from < span.to && parts.size() <= MOST_CONES; ) {
                long to = Math.min(span.to, ((from >> shift) + 1) << shift);
                int last = parts.size() - 1;
                if (last >= 0 && parts.get(last).from >> shift == from >> shift) {
                    parts.set(last, new Span(parts.get(last).from, to));
                } else {
                    parts.add(new Span(from, to));
                }
                from = to;
            }
        }
        return parts.stream().map(Moc::around).toList();
    }

    /** Returns the circle around the smallest cell that holds a span. */
    private static Circle around(Span span) {
        int differing = Long.SIZE - Long.numberOfLeadingZeros(span.from ^ (span.to - 1));
        int order = Healpix.MAX_ORDER - (differing + 1) / 2;
        return new Circle(Healpix.center(order, span.from >> shift(order)), Math.scalb(CELL_RADIUS_DEG, -order) + 1e-9);
    }

    private static int shift(int order) {
        return 2 * (Healpix.MAX_ORDER - order);
    }
}
