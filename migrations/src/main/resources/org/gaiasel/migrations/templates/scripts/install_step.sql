
SELECT NOT EXISTS (SELECT FROM gaiasel_internal.flyway_schema_history WHERE version = '${version}') AS is_due \gset
\if :is_due
${sql}
INSERT INTO gaiasel_internal.flyway_schema_history
SELECT coalesce(max(installed_rank), 0) + 1, '${version}', ${description}, 'SQL', ${file}, ${checksum}, current_user, now(), 0, true
FROM gaiasel_internal.flyway_schema_history;
\endif
