-- One line for each thing in our schemas. A version's id, which is a hash, gives way to the name of its map.
WITH ours AS (SELECT oid FROM pg_namespace WHERE nspname IN ('gaiasel', 'gaiasel_internal')),
relations AS (SELECT * FROM pg_class WHERE relnamespace IN (TABLE ours) AND relname NOT LIKE 'flyway%'),
things (line) AS (
    SELECT concat_ws(' ', pg_get_functiondef(oid), proacl, obj_description(oid, 'pg_proc'))
    FROM pg_proc WHERE pronamespace IN (TABLE ours) AND prokind <> 'a'
    UNION ALL
    SELECT concat_ws(' ', oid::regclass, relkind, relacl, obj_description(oid, 'pg_class'), pg_get_indexdef(oid), pg_get_viewdef(oid))
    FROM relations
    UNION ALL
    SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid))
    FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE attrelid IN (SELECT oid FROM relations) AND attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT concat_ws(' ', conrelid::regclass, pg_get_constraintdef(oid))
    FROM pg_constraint WHERE conrelid IN (SELECT oid FROM relations)
    UNION ALL
    SELECT concat_ws(' ', name, is_default, min_order, max_order, n_cells, sky_fraction, model) FROM gaiasel.maps
    UNION ALL
    SELECT concat_ws(' ', map, query_to_xml(
        format('SELECT name, sha256(array_send(numbers)) FROM gaiasel_internal.arrays_%s ORDER BY 1', version), true, true, ''))
    FROM gaiasel_internal.map_versions
    UNION ALL
    SELECT t::text FROM gaiasel.models AS t
    UNION ALL
    SELECT t::text FROM gaiasel.m10_cells AS t
    UNION ALL
    SELECT concat_ws(' ', m10, min(hpx), max(hpx), count(*)) FROM gaiasel.m10_hpx7 GROUP BY m10
    UNION ALL
    SELECT t::text FROM gaiasel_internal.tap_columns AS t WHERE table_name NOT LIKE 'gaiadr3.%'
)
SELECT replace(replace(line, coarse.version, 'coarse'), fine.version, 'fine')
FROM things, gaiasel_internal.map_versions AS coarse, gaiasel_internal.map_versions AS fine
WHERE (coarse.map, fine.map) = ('coarse', 'fine')
  AND NOT EXISTS (SELECT FROM gaiasel_internal.versions WHERE retired_at IS NOT NULL AND strpos(line, version) > 0)
