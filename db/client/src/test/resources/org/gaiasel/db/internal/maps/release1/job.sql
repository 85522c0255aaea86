INSERT INTO gaiasel_internal.jobs (id, owner, parameter_names, parameter_values, allowed_seconds, destroy_at)
VALUES (repeat('1', 32), repeat('2', 32), '{LANG,QUERY}', '{ADQL,"SELECT source_id FROM gaiadr3.gaia_source"}', 21600,
    now() + '7 days');
