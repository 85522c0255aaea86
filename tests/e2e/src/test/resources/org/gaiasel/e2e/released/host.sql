CREATE SCHEMA host;
CREATE VIEW host.weights AS
SELECT source_id, gaiasel.completeness(ra, dec, phot_g_mean_mag) AS p, gaiasel.m10(ra, dec, 'sky') AS m10,
       gaiasel.sample_completeness('near', ra, dec, phot_g_mean_mag) AS p_near
FROM gaiadr3.gaia_source;
