-- What the host would lose if our schemas were dropped, with or without the catalogues that we loaded.
WITH RECURSIVE schemas AS (
    SELECT oid FROM pg_namespace WHERE nspname IN ('gaiasel', 'gaiasel_internal')
), loaded AS (
    SELECT CAST(to_regclass(name) AS oid) AS oid FROM unnest(:catalogues) AS name
), ours (classid, objid) AS (
    SELECT tableoid, oid FROM pg_namespace WHERE oid IN (TABLE schemas)
    UNION
    SELECT CAST(split_part(key, ' ', 1) AS oid), CAST(split_part(key, ' ', 2) AS oid) FROM unnest(:ownObjects) AS key
    UNION
    SELECT tableoid, oid FROM pg_extension WHERE extname = 'gaiasel_native' AND extnamespace IN (TABLE schemas)
    UNION
    SELECT tableoid, oid FROM pg_class WHERE :dropsCatalogues AND oid IN (TABLE loaded)
    UNION
    -- The parts of those, such as their indexes.
    SELECT d.classid, d.objid
    FROM ours JOIN pg_depend AS d ON (d.refclassid, d.refobjid) = (ours.classid, ours.objid)
    WHERE d.deptype <> 'n'
), sky_indexes AS (
    SELECT CAST('pg_class' AS regclass), indexrelid FROM pg_index
    WHERE indrelid IN (TABLE loaded) AND pg_get_indexdef(indexrelid) LIKE '%gaiasel\_internal.sky\_strip(%'
)
SELECT CASE WHEN rule.rulename = '_RETURN' THEN pg_describe_object(CAST('pg_class' AS regclass), rule.ev_class, 0)
            ELSE pg_describe_object(d.classid, d.objid, d.objsubid) END
FROM ours
JOIN pg_depend AS d ON (d.refclassid, d.refobjid) = (ours.classid, ours.objid)
LEFT JOIN pg_rewrite AS rule ON (rule.tableoid, rule.oid) = (d.classid, d.objid)
WHERE (d.classid, d.objid) NOT IN (TABLE ours UNION ALL TABLE sky_indexes)
  -- An extension or a type in our schemas is named without its parts.
  AND NOT (ours.classid = CAST('pg_namespace' AS regclass) AND EXISTS (
      SELECT FROM pg_depend WHERE (classid, objid, objsubid) = (d.classid, d.objid, 0) AND deptype IN ('e', 'i')))
UNION
-- PostgreSQL does not know what a function calls whose body is a string.
SELECT pg_describe_object(tableoid, oid, 0) FROM pg_proc
WHERE pronamespace NOT IN (TABLE schemas) AND prosrc ~* '\mgaiasel(_internal)?"?\.["a-z]'
ORDER BY 1
