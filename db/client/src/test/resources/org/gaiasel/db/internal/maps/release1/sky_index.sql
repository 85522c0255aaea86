CREATE INDEX ON gaiadr3.gaia_source (gaiasel_internal.sky_strip(ra, "dec"), gaiasel_internal.sky_along(ra));
