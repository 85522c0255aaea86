package org.gaiasel.plots;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gaiasel.common.OutputFile;
import org.gaiasel.udf.GaiaselException;

/**
 * Panels in rows under a title.
 *
 * @param warning a line in red under the title, such as that the data are simulated; or empty
 */
public record Figure(String title, String warning, int columns, List<? extends Panel> panels) {
    private static final Color RED = Canvas.colour(0xb3261e);
    private static final double MARGIN = 10;
    private static final double LINE = 22;
    private static final int PIXELS_PER_POINT = 2;

    /** Writes a PNG file, whole or not at all. */
    public void write(Path file) throws IOException {
        write(file, (int) (PIXELS_PER_POINT * width()));
    }

    /** Writes a PNG file that is so many pixels wide. */
    public void write(Path file, int pixels) throws IOException {
        requirePng(file);
        OutputFile.write(file, out -> writePng(draw(pixels), out));
    }

    public static void requirePng(Path file) {
        if (!OutputFile.extension(file).equals("png")) {
            throw new GaiaselException("cannot write " + file + ": a picture is PNG, so its name must end in .png");
        }
    }

    BufferedImage draw(int pixels) {
        double heading = MARGIN + (warning.isEmpty() ? LINE : 2 * LINE);
        double rowHeight = panels.stream().mapToDouble(Panel::height).max().orElse(0);
        int rows = (panels.size() + columns - 1) / columns;
        Canvas canvas = new Canvas(width(), heading + rows * rowHeight + MARGIN, pixels / width());
        canvas.heading(title, 16, Canvas.INK, line(0));
        canvas.heading(warning, 14, RED, line(1));
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            int row = i / columns;
            double left = MARGIN + (i % columns) * columnWidth();
            panel.draw(canvas, new Rectangle2D.Double(left, heading + row * rowHeight, panel.width(), panel.height()));
        }
        return canvas.image();
    }

    private Rectangle2D line(int number) {
        return new Rectangle2D.Double(MARGIN, MARGIN + number * LINE, width() - 2 * MARGIN, LINE);
    }

    private double width() {
        return 2 * MARGIN + Math.min(columns, panels.size()) * columnWidth();
    }

    private double columnWidth() {
        return panels.stream().mapToDouble(Panel::width).max().orElseThrow();
    }

    private static void writePng(BufferedImage image, OutputStream out) throws IOException {
        // Given a plain stream, ImageIO would write through a temporary file.
        try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", buffered);
        }
    }
}
