-- The native tier. The extension is told the version, so what it caches can never be stale.

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_${version}(ra double precision, "dec" double precision)
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ${extension}.gaiasel_native_m10('${version}', ra, "dec");

CREATE OR REPLACE FUNCTION gaiasel_internal.m10_by_id_${version}(source_id bigint) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ${extension}.gaiasel_native_m10_by_id('${version}', source_id);

CREATE OR REPLACE FUNCTION gaiasel_internal.completeness_${version}(
    ra double precision, "dec" double precision, g double precision
) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ${extension}.gaiasel_native_completeness('${version}', ra, "dec", g);

CREATE OR REPLACE FUNCTION gaiasel_internal.completeness_by_id_${version}(source_id bigint, g double precision)
RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ${extension}.gaiasel_native_completeness_by_id('${version}', source_id, g);

CREATE OR REPLACE FUNCTION gaiasel_internal.completeness_galactic_${version}(
    l double precision, b double precision, g double precision
) RETURNS double precision
LANGUAGE sql STABLE PARALLEL SAFE
RETURN ${extension}.gaiasel_native_completeness_galactic('${version}', l, b, g);
