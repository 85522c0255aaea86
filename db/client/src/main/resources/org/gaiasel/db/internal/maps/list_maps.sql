SELECT name, is_default, is_simulated, origin, sha256, min_order, max_order, n_cells AS cells, sky_fraction, model,
       loaded_at AT TIME ZONE 'UTC' AS loaded_at, release
FROM gaiasel.maps
ORDER BY name
