-- Where pgSphere is within reach, every public function of ra and dec also takes an spoint. The point is only unpacked:
-- pgSphere's own healpix_nest is wrong on some meridians.
--
-- None takes a map's name. m10(spoint, text) would have as many arguments as m10(ra, dec), and PostgreSQL could not choose
-- between them for m10($1, $2), which many drivers send without types.
DO $do$
DECLARE
    pgsphere text := gaiasel_internal.pgsphere();
    f record;
BEGIN
    IF pgsphere IS NULL THEN
        RETURN;
    END IF;
    FOR f IN
        SELECT proname, prorettype::regtype, obj_description(oid, 'pg_proc') AS comment,
               CASE provolatile WHEN 'i' THEN 'IMMUTABLE' ELSE 'STABLE' END AS volatility,
               replace(pg_get_function_arguments(oid),
                       'ra double precision, "dec" double precision', format('pos %s.spoint', pgsphere)) AS parameters,
               (SELECT string_agg(CASE name
                           WHEN 'ra' THEN format('degrees(%s.long(pos))', pgsphere)
                           WHEN 'dec' THEN format('degrees(%s.lat(pos))', pgsphere)
                           ELSE quote_ident(name) END, ', ' ORDER BY n)
                FROM unnest(proargnames) WITH ORDINALITY AS names (name, n)) AS arguments
        FROM pg_proc
        WHERE pronamespace = 'gaiasel'::regnamespace AND proname NOT LIKE 'gaiasel\_%' AND 'map' <> ALL (proargnames)
          AND array_position(proargnames, 'dec') = array_position(proargnames, 'ra') + 1
    LOOP
        EXECUTE format(
            'CREATE OR REPLACE FUNCTION gaiasel.%1$I(%2$s) RETURNS %3$s'
            ' LANGUAGE sql %4$s CALLED ON NULL INPUT PARALLEL SAFE COST 10 RETURN gaiasel.%1$I(%5$s);'
            ' COMMENT ON FUNCTION gaiasel.%1$I(%2$s) IS %6$L',
            f.proname, f.parameters, f.prorettype, f.volatility, f.arguments,
            f.comment || ' Takes the position as an spoint.');
    END LOOP;
END $do$;
