-- The SQL tier for any map: PL/pgSQL that holds the map's blocks.

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_${version}(ra double precision, "dec" double precision)
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.cell_m10_${version}(gaiasel.healpix_index(12, ra, "dec")::integer);

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_by_id_${version}(source_id bigint) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.cell_m10_${version}(gaiasel_internal.source_cell(source_id));

CREATE OR REPLACE FUNCTION gaiasel_internal.completeness_${version}(
    ra double precision, "dec" double precision, g double precision
) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.curve_${version}(g, gaiasel_internal.m10_${version}(ra, "dec"));

CREATE OR REPLACE FUNCTION gaiasel_internal.completeness_by_id_${version}(source_id bigint, g double precision)
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.curve_${version}(g, gaiasel_internal.m10_by_id_${version}(source_id));

CREATE OR REPLACE FUNCTION gaiasel_internal.completeness_galactic_${version}(
    l double precision, b double precision, g double precision
) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN gaiasel_internal.curve_${version}(g, gaiasel_internal.cell_m10_${version}(gaiasel_internal.galactic_cell(l, b)));
