SELECT cone, footprint
FROM gaiasel_internal.sample_versions JOIN gaiasel_internal.sample_indexes USING (version)
WHERE sample = ?
