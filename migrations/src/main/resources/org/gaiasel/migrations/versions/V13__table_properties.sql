-- Whether rows are simulated was read from a table's schema and description each time.
ALTER TABLE gaiasel_internal.published_tables ADD is_simulated boolean NOT NULL DEFAULT false;
UPDATE gaiasel_internal.published_tables SET is_simulated = true
WHERE pg_catalog.lower(schema_name COLLATE "C") = 'simulated' OR description COLLATE "C" ILIKE 'simulated%';

ALTER TABLE gaiasel_internal.catalogues ADD is_simulated boolean NOT NULL DEFAULT false;
UPDATE gaiasel_internal.catalogues SET is_simulated = true
WHERE pg_catalog.lower(schema_name COLLATE "C") = 'simulated' OR description COLLATE "C" ILIKE 'simulated%';

-- The attributes of the VOTable COOSYS that a column refers to.
ALTER TABLE gaiasel_internal.published_columns ADD sky_system text, ADD equinox text, ADD epoch text;
