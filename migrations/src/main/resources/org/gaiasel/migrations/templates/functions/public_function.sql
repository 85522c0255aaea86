-- One public function. Replacing it makes PostgreSQL plan again every prepared statement that calls it.

CREATE OR REPLACE FUNCTION gaiasel.${signature} RETURNS ${type}
LANGUAGE sql ${volatility} CALLED ON NULL INPUT PARALLEL SAFE COST 10
RETURN ${body};

COMMENT ON FUNCTION gaiasel.${signature} IS ${comment};
