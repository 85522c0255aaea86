-- The slice of the sky in which a tracer lies; NULL for one without a place, and for any other source.
CASE WHEN is_tracer AND id IS NOT NULL THEN id >> 59 - 2 * %1$s
     WHEN is_tracer AND abs(ra + "dec") < 'Infinity' THEN gaiasel.healpix_index(12, ra, "dec") >> 24 - 2 * %1$s
END
