-- Whatever lies in our schemas, of any kind and whoever made it, without the parts of other objects.
SELECT d.classid || ' ' || d.objid AS key,
       CASE WHEN routine.oid IS NOT NULL THEN 'function' ELSE described.type END AS kind,
       nspname || '.' || coalesce(routine.proname, described.name, '') AS name,
       coalesce(pg_get_function_identity_arguments(routine.oid), '') AS parameters
FROM pg_namespace AS schema
JOIN pg_depend AS d ON (d.refclassid, d.refobjid, d.deptype) = (schema.tableoid, schema.oid, 'n')
CROSS JOIN pg_identify_object(d.classid, d.objid, 0) AS described
LEFT JOIN pg_proc AS routine ON (routine.tableoid, routine.oid) = (d.classid, d.objid)
WHERE nspname IN ('gaiasel', 'gaiasel_internal')
  AND NOT (described.type = 'extension' AND described.name = 'gaiasel_native')
  AND NOT EXISTS (SELECT FROM pg_depend WHERE (classid, objid, objsubid) = (d.classid, d.objid, 0) AND deptype IN ('e', 'i'))
