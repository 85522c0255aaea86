package org.gaiasel.plots;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Text as outlines. The JDK's own text drawing fails on a machine without fontconfig, even with a font supplied. */
final class Typeface {
    /** The height of a capital or a digit, as a part of the size. */
    static final double CAPITAL_HEIGHT = 0.71;

    private static final String FILE = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    /** A line of text that starts at the origin, on its baseline. */
    record Outline(Path2D shape, double width) {}

    Typeface() {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            glyphs = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A character that the font lacks is drawn as a question mark. */
    Outline outline(String text, double size) {
        try {
            double scale = size / font.getUnitsPerEm();
            Path2D shape = new Path2D.Double();
            double x = 0;
            for (int character : text.codePoints().toArray()) {
                int id = glyphs.getGlyphId(glyphs.getGlyphId(character) == 0 ? '?' : character);
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    shape.append(
                            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                }
                x += scale * font.getAdvanceWidth(id);
            }
            return new Outline(shape, x);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
