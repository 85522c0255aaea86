package org.gaiasel.plots;

import java.awt.geom.Rectangle2D;

/** Two panels of different sizes in one row, with their middles level. */
final class SideBySide extends Panel {
    private final Panel left;
    private final Panel right;

    SideBySide(Panel left, Panel right) {
        this.left = left;
        this.right = right;
    }

    @Override
    double width() {
        return left.width() + right.width();
    }

    @Override
    double height() {
        return Math.max(left.height(), right.height());
    }

    @Override
    void draw(Canvas canvas, Rectangle2D box) {
        left.draw(canvas, place(left, box.getX(), box));
        right.draw(canvas, place(right, box.getX() + left.width(), box));
    }

    private static Rectangle2D place(Panel panel, double x, Rectangle2D box) {
        return new Rectangle2D.Double(x, box.getCenterY() - panel.height() / 2, panel.width(), panel.height());
    }
}
