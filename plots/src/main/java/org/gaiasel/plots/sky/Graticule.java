package org.gaiasel.plots.sky;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.udf.internal.Position;

/** The meridians and parallels of a view, and their labels. Lines may run out of the view's box. */
public final class Graticule {
    private static final int SEGMENTS = 120;
    private static final int MOST_LINES = 8;
    /** Each divides 90. */
    private static final double[] STEPS = {0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30};

    private final SkyView view;
    private final List<List<PlanePoint>> lines = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** The edge of the sky on which a label's place lies. */
    public enum Edge {
        LEFT,
        BOTTOM,
        NONE
    }

    public record Label(String text, PlanePoint place, Edge edge) {}

    private record Span(double from, double to) {
        DoubleStream roundValues() {
            double step = DoubleStream.of(STEPS)
                    .filter(candidate -> (to - from) / candidate <= MOST_LINES)
                    .findFirst()
                    .orElse(STEPS[STEPS.length - 1]);
            return LongStream.range((long) Math.ceil(from / step), (long) Math.ceil(to / step))
                    .mapToDouble(i -> i * step);
        }

        DoubleStream samples() {
            return IntStream.rangeClosed(0, SEGMENTS).mapToDouble(i -> from + (to - from) * i / SEGMENTS);
        }
    }

    public Graticule(SkyView view) {
        this.view = view;
        if (view.field().isEmpty()) {
            addWholeSky();
        } else {
            addField();
        }
    }

    public List<List<PlanePoint>> lines() {
        return lines;
    }

    public List<Label> labels() {
        return labels;
    }

    private void addWholeSky() {
        Span longitudes = new Span(-180, 180);
        for (int lon = -150; lon < 180; lon += 30) {
            addMeridian(lon, new Span(-90, 90));
            if (lon % 60 == 0) {
                labels.add(new Label(degrees(Position.wrap(lon)), view.place(new Position(lon, -15)), Edge.NONE));
            }
        }
        for (int lat = -60; lat <= 60; lat += 30) {
            addParallel(lat, longitudes);
            labels.add(new Label(degrees(lat), view.place(new Position(180, lat)), Edge.LEFT));
        }
    }

    private void addField() {
        double middle = position(0.5, 0.5).lonDeg();
        DoubleSummaryStatistics offsets = alongEdges(seen -> Math.IEEEremainder(seen.lonDeg() - middle, 360));
        DoubleSummaryStatistics lats = alongEdges(Position::latDeg);
        boolean seesNorth = view.isWithin(view.place(new Position(0, 90)), 0);
        boolean seesSouth = view.isWithin(view.place(new Position(0, -90)), 0);
        Span longitudes = seesNorth || seesSouth
                ? new Span(0, 360)
                : new Span(middle + offsets.getMin(), middle + offsets.getMax());
        Span latitudes = new Span(seesSouth ? -90 : lats.getMin(), seesNorth ? 90 : lats.getMax());

        longitudes
                .roundValues()
                .forEach(lon -> crossing(addMeridian(lon, latitudes), Edge.BOTTOM)
                        .ifPresent(place -> labels.add(new Label(degrees(Position.wrap(lon)), place, Edge.BOTTOM))));
        latitudes.roundValues().forEach(lat -> {
            PlanePoint inside = view.place(new Position(middle, lat));
            Optional<PlanePoint> atEdge = crossing(addParallel(lat, longitudes), Edge.LEFT);
            if (atEdge.isPresent()) {
                labels.add(new Label(degrees(lat), atEdge.get(), Edge.LEFT));
            } else if (view.isWithin(inside, -view.height() / 20)) {
                labels.add(new Label(degrees(lat), inside, Edge.NONE));
            }
        });
    }

    private DoubleSummaryStatistics alongEdges(ToDoubleFunction<Position> coordinate) {
        return new Span(0, 1)
                .samples()
                .flatMap(t -> List.of(position(t, 0), position(t, 1), position(0, t), position(1, t)).stream()
                        .mapToDouble(coordinate))
                .summaryStatistics();
    }

    private Position position(double across, double down) {
        return requireNonNull(view.position(across * view.width(), down * view.height()));
    }

    private List<PlanePoint> addMeridian(double lon, Span latitudes) {
        return add(latitudes.samples().mapToObj(lat -> new Position(lon, lat)).toList());
    }

    private List<PlanePoint> addParallel(double lat, Span longitudes) {
        return add(longitudes.samples().mapToObj(lon -> new Position(lon, lat)).toList());
    }

    /** A line is cut where it is far from the box, since it may leave through infinity and come back on the other side. */
    private List<PlanePoint> add(List<Position> positions) {
        List<PlanePoint> places = positions.stream().map(view::place).toList();
        for (int from = 0, to = 0; to <= places.size(); to++) {
            if (to == places.size() || !isNear(places.get(to))) {
                if (to > from + 1) {
                    lines.add(places.subList(from, to));
                }
                from = to + 1;
            }
        }
        return places;
    }

    private boolean isNear(PlanePoint place) {
        return view.isWithin(place, view.height() / 2);
    }

    private Optional<PlanePoint> crossing(List<PlanePoint> line, Edge edge) {
        // A line may end exactly on the edge, so it is looked for just inside.
        double inset = view.height() / 1000;
        ToDoubleFunction<PlanePoint> depth =
                place -> (edge == Edge.LEFT ? place.x() : view.height() - place.y()) - inset;
        for (int i = 1; i < line.size(); i++) {
            PlanePoint a = line.get(i - 1);
            PlanePoint b = line.get(i);
            double t = depth.applyAsDouble(a) / (depth.applyAsDouble(a) - depth.applyAsDouble(b));
            PlanePoint place = new PlanePoint(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y()));
            if (t >= 0 && t <= 1 && isNear(a) && isNear(b) && view.isWithin(place, 0)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    private static String degrees(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString().replace('-', '−') + "°";
    }
}
