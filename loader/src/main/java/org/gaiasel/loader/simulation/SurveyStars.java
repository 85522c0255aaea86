package org.gaiasel.loader.simulation;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/** The stars of one field after another, until Gaia has its share of so many sources in each. */
final class SurveyStars implements Iterator<MeasuredStar> {
    private static final double SHARE_OF_NEIGHBOURS = 0.03;

    private final List<SurveyField> fields;
    private final Model model;
    private final Magnitudes magnitudes;
    private final long gaiaRows;
    private final SplittableRandom random;
    private long catalogued;
    private @Nullable Position previous;

    SurveyStars(List<SurveyField> fields, Model model, Magnitudes magnitudes, long gaiaRows, long seed) {
        this.fields = fields;
        this.model = model;
        this.magnitudes = magnitudes;
        this.gaiaRows = gaiaRows;
        this.random = new SplittableRandom(seed);
    }

    @Override
    public boolean hasNext() {
        return catalogued < gaiaRows;
    }

    @Override
    public MeasuredStar next() {
        SurveyField field = fields.get((int) (catalogued * fields.size() / gaiaRows));
        Position place = drawPlace(field);
        double g = Magnitudes.drawTrue(field.m10(), random);
        boolean isSeen = random.nextDouble() < model.completeness(g, field.m10());
        return MeasuredStar.observe(place, g, field.extinction(), isSeen ? catalogue(place, g, field) : null, random);
    }

    /** Some stars lie so close to the one before that a crossmatch has to choose between them. */
    private Position drawPlace(SurveyField field) {
        Position neighbour = previous;
        if (neighbour == null || random.nextDouble() >= SHARE_OF_NEIGHBOURS) {
            previous = field.drawPlace(random);
            return previous;
        }
        double arcsec = random.nextDouble(0.3, 1.5);
        double angle = random.nextDouble(2 * Math.PI);
        return MeasuredStar.offset(neighbour, arcsec * Math.sin(angle), arcsec * Math.cos(angle));
    }

    private Source catalogue(Position place, double g, SurveyField field) {
        long cell = Healpix.cell(SourceId.ORDER, place.lonDeg(), place.latDeg());
        long id = SourceId.first(SourceId.ORDER, cell) + ++catalogued;
        int transits = magnitudes.drawTransits(g, field.m10(), random);
        boolean isTracer = transits <= model.maxTransits();
        return new Source(id, place, field.height(), g, transits, isTracer, field.m10(), random.nextLong());
    }
}
