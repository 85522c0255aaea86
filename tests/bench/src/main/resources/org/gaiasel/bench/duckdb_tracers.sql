INSERT INTO tracers
SELECT source_id, phot_g_mean_mag
FROM read_csv(%1$s, skip = %2$s, header = true, delim = ',', nullstr = 'null', sample_size = 100)
WHERE astrometric_matched_transits <= 10 AND phot_g_mean_mag IS NOT NULL
