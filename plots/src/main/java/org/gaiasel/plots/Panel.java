package org.gaiasel.plots;

import java.awt.geom.Rectangle2D;

/** One plot of a {@link Figure}. */
public abstract class Panel {
    Panel() {}

    abstract double width();

    abstract double height();

    /** Draws into a box of the panel's width and height. */
    abstract void draw(Canvas canvas, Rectangle2D box);
}
