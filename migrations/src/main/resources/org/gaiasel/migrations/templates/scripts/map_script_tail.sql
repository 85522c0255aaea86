
ANALYZE gaiasel.m10_cells;
-- A version that the database already has may be in use, and is the same.
SELECT to_regclass('gaiasel_internal.arrays_${version}') IS NULL AS is_new \gset
\if :is_new
ALTER TABLE gaiasel_internal.incoming_arrays RENAME TO arrays_${version};
\else
DROP TABLE gaiasel_internal.incoming_arrays;
\endif
\if :is_default
${fill_hpx7}
\endif
${functions}
COMMIT;
\echo The map is loaded.
