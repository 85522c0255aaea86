package org.gaiasel.plots.sky;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaiasel.common.samples.SampleView;
import org.gaiasel.common.sky.Direction;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.M10Map.Cell;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.gaiasel.udf.internal.samples.SampleFootprint;

/**
 * Where the cells of a map lie, if it covers so little that they could be missed in a picture of the whole sky.
 *
 * @param fields a circle around each separate patch, the widest first
 */
public record CoveredFields(List<FieldOfView> fields) {
    private static final double HARD_TO_MISS = 0.1;
    /** Cells that share a cell of this order, 3.7 degrees wide, are one patch. */
    private static final int GROUP_ORDER = 4;
    /** Halved for each order, this is the farthest that any cell reaches from its centre. */
    private static final double CELL_RADIUS_DEG = 62;

    private static final double WIDEST_ZOOM_DEG = 30;

    private record Group(List<Cell> cells, Position centre, double radius) {
        static Group of(List<Cell> cells) {
            Position centre = cells.stream()
                    .map(cell -> Direction.of(centreOf(cell)))
                    .reduce(Direction::plus)
                    .orElseThrow()
                    .position();
            double radius = cells.stream()
                    .mapToDouble(cell -> centre.degreesTo(centreOf(cell)) + Math.scalb(CELL_RADIUS_DEG, -cell.order()))
                    .max()
                    .orElseThrow();
            return new Group(cells, centre, radius);
        }

        private static Position centreOf(Cell cell) {
            return Healpix.center(cell.order(), cell.index());
        }

        boolean touches(Group other) {
            return centre.degreesTo(other.centre) < radius + other.radius;
        }

        FieldOfView field() {
            return new FieldOfView(centre.lonDeg(), centre.latDeg(), Math.min(FieldOfView.GREATEST_RADIUS, radius));
        }
    }

    public static CoveredFields of(M10Map map) {
        return of(map.skyFraction() > HARD_TO_MISS ? List.of() : map.cells());
    }

    /** Returns the patches of a sample's footprint. */
    public static CoveredFields of(SampleView sample) {
        SampleFootprint footprint = sample.footprint();
        if (footprint.squareDegrees() > HARD_TO_MISS * SampleFootprint.WHOLE_SKY.squareDegrees()) {
            return new CoveredFields(List.of());
        }
        CoveredFields patches = of(footprint.cells().stream()
                .map(part -> new Cell(part.order(), part.index(), Double.NaN))
                .toList());
        return !sample.grid().isGalactic()
                ? patches
                : new CoveredFields(patches.fields.stream()
                        .map(field -> {
                            Position centre = Galactic.toIcrs(field.ra(), field.dec());
                            return new FieldOfView(centre.lonDeg(), centre.latDeg(), field.radius());
                        })
                        .toList());
    }

    private static CoveredFields of(List<Cell> cells) {
        List<Group> left = groups(cells);
        List<FieldOfView> fields = new ArrayList<>();
        while (!left.isEmpty()) {
            fields.add(Group.of(takePatch(left)).field());
        }
        fields.sort(comparingDouble(FieldOfView::radius).reversed());
        return new CoveredFields(List.copyOf(fields));
    }

    /** Returns the field to show, if the map is one patch that is better seen close up. */
    public Optional<FieldOfView> only() {
        return fields.size() == 1 && fields.get(0).radius() <= WIDEST_ZOOM_DEG
                ? Optional.of(fields.get(0))
                : Optional.empty();
    }

    private static List<Group> groups(List<Cell> cells) {
        List<Group> groups = new ArrayList<>();
        for (int from = 0, to = 1; to <= cells.size(); to++) {
            if (to == cells.size() || groupOf(cells.get(to)) != groupOf(cells.get(from))) {
                groups.add(Group.of(cells.subList(from, to)));
                from = to;
            }
        }
        return groups;
    }

    private static long groupOf(Cell cell) {
        return SourceId.cell(GROUP_ORDER, SourceId.first(cell.order(), cell.index()));
    }

    /** Removes a group and all that are joined to it, and returns their cells. */
    private static List<Cell> takePatch(List<Group> left) {
        List<Group> patch = new ArrayList<>(List.of(left.remove(0)));
        for (int i = 0; i < patch.size(); i++) {
            Group member = patch.get(i);
            left.stream().filter(member::touches).forEach(patch::add);
            left.removeIf(member::touches);
        }
        return patch.stream().flatMap(group -> group.cells().stream()).toList();
    }
}
