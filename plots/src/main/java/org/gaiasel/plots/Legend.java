package org.gaiasel.plots;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.gaiasel.plots.Canvas.Anchor;

/** The names of a chart's marks. It stands below the chart, where it hides nothing. */
final class Legend {
    private static final int COLUMNS = 3;
    private static final double LINE = 15;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String label, Color colour, double thickness) {}

    /** An empty label adds nothing. */
    void add(String label, Color colour, double thickness) {
        if (!label.isEmpty()) {
            entries.add(new Entry(label, colour, thickness));
        }
    }

    double height() {
        return LINE * Math.ceil((double) entries.size() / COLUMNS);
    }

    void draw(Canvas canvas, double left, double top, double width) {
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int row = i / COLUMNS;
            double x = left + width * (i % COLUMNS) / COLUMNS;
            double y = top + LINE * (row + 0.5);
            canvas.fill(new Rectangle2D.Double(x, y - entry.thickness() / 2, 14, entry.thickness()), entry.colour());
            canvas.text(entry.label(), x + 18, y, Anchor.START);
        }
    }
}
