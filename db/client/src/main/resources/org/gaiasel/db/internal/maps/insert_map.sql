INSERT INTO gaiasel.maps
    (name, is_default, is_simulated, origin, sha256, min_order, max_order, n_cells, sky_fraction, model, loaded_at,
     release)
VALUES
    (:name, false, :isSimulated, :origin, :sha256, :map.minOrder, :map.maxOrder, :cells, :map.skyFraction,
     :map.model.name, date_trunc('second', now() AT TIME ZONE 'UTC'), :release)
