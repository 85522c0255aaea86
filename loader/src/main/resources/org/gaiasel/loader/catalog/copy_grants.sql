-- The statements that let whoever could use one table use its replacement.
SELECT format(
    'GRANT %s ON %s TO %s%s',
    g.privilege_type,
    CAST(:new AS text),
    CASE g.grantee WHEN 0 THEN 'PUBLIC' ELSE CAST(CAST(g.grantee AS regrole) AS text) END,
    CASE WHEN g.is_grantable THEN ' WITH GRANT OPTION' END)
FROM pg_catalog.pg_class AS r, aclexplode(r.relacl) AS g
WHERE r.oid = to_regclass(:old)
