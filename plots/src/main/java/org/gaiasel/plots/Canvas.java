package org.gaiasel.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.gaiasel.plots.Typeface.Outline;

/** A white sheet to draw on, in points. */
final class Canvas {
    static {
        // Or a stale DISPLAY is fatal. AWT reads this when the first Color is made, so all colours are made here.
        System.setProperty("java.awt.headless", "true");
    }

    static final Color INK = new Color(0x22252b);
    static final double TEXT_SIZE = 11;
    static final double HAIRLINE = 0.7;

    private final Typeface typeface = new Typeface();
    private final double pixelsPerPoint;
    private final BufferedImage image;
    private final Graphics2D graphics;

    /** Which part of a text stands at the place given. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** The colour at each place, as 0xRRGGBB. It is asked from several threads at once. */
    @FunctionalInterface
    interface Shader {
        int rgb(double x, double y);
    }

    Canvas(double width, double height, double pixelsPerPoint) {
        this.pixelsPerPoint = pixelsPerPoint;
        image = new BufferedImage(pixels(width), pixels(height), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
    }

    static Color colour(int rgb) {
        return new Color(rgb);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    BufferedImage image() {
        return image;
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void stroke(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void hairline(double x0, double y0, double x1, double y1, Color colour) {
        stroke(new Line2D.Double(x0, y0, x1, y1), colour, HAIRLINE);
    }

    /** Colours each pixel of a box by its centre. */
    void shade(Rectangle2D box, Shader shader) {
        int left = pixels(box.getMinX());
        int width = pixels(box.getMaxX()) - left;
        IntStream.range(pixels(box.getMinY()), pixels(box.getMaxY())).parallel().forEach(row -> {
            int[] colours = new int[width];
            for (int i = 0; i < width; i++) {
                colours[i] = shader.rgb((left + i + 0.5) / pixelsPerPoint, (row + 0.5) / pixelsPerPoint);
            }
            image.getRaster().setDataElements(left, row, width, 1, colours);
        });
    }

    /** Draws nothing outside a shape. */
    void within(Shape shape, Runnable drawing) {
        graphics.setClip(shape);
        drawing.run();
        graphics.setClip(null);
    }

    /** Writes a line whose capitals are centred on y. */
    void text(String text, double x, double y, Anchor anchor) {
        fill(letters(text, TEXT_SIZE, anchor, AffineTransform.getTranslateInstance(x, y)), INK);
    }

    /** Writes a line in the middle of a box, smaller than asked if it would not fit. */
    void heading(String text, double size, Color colour, Rectangle2D box) {
        double fitted =
                Math.min(size, box.getWidth() / typeface.outline(text, 1).width());
        AffineTransform place = AffineTransform.getTranslateInstance(box.getCenterX(), box.getCenterY());
        fill(letters(text, fitted, Anchor.MIDDLE, place), colour);
    }

    /** Writes a line that is centred on a place and reads upwards. */
    void textUpwards(String text, double x, double y) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(-1);
        fill(letters(text, TEXT_SIZE, Anchor.MIDDLE, place), INK);
    }

    /** Writes a small line that can be read on any colour. */
    void textOnColour(String text, double x, double y) {
        Shape letters = letters(text, 0.85 * TEXT_SIZE, Anchor.MIDDLE, AffineTransform.getTranslateInstance(x, y));
        stroke(letters, translucent(INK, 0.75), 1.8);
        fill(letters, Color.WHITE);
    }

    private Shape letters(String text, double size, Anchor anchor, AffineTransform place) {
        Outline outline = typeface.outline(text, size);
        double before = switch (anchor) {
            case START -> 0;
            case MIDDLE -> outline.width() / 2;
            case END -> outline.width();
        };
        place.translate(-before, size * Typeface.CAPITAL_HEIGHT / 2);
        return place.createTransformedShape(outline.shape());
    }

    private int pixels(double points) {
        return (int) Math.round(points * pixelsPerPoint);
    }
}
