COMMENT ON SCHEMA gaiasel IS 'The Gaia DR3 selection function (Cantat-Gaudin et al. 2023, A&A 669, A55).';
COMMENT ON SCHEMA gaiasel_internal IS 'The workings of schema gaiasel. Anything here may change in any release.';

CREATE TABLE gaiasel.models (
    name         text PRIMARY KEY,
    ax           double precision NOT NULL,
    bx           double precision NOT NULL,
    cx           double precision NOT NULL,
    ay           double precision NOT NULL,
    "by"         double precision NOT NULL,
    cy           double precision NOT NULL,
    az           double precision NOT NULL,
    bz           double precision NOT NULL,
    cz           double precision NOT NULL,
    m_break      double precision NOT NULL,
    sigma        double precision NOT NULL,
    m10_min      double precision NOT NULL,
    m10_max      double precision NOT NULL,
    max_transits integer NOT NULL
);
COMMENT ON TABLE gaiasel.models IS 'Calibrations that turn M10 and G into completeness. The paper''s is cg23.';

CREATE FUNCTION gaiasel_internal.cg23() RETURNS gaiasel.models
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ROW(
    'cg23',
    0.9848761394197864, 0.6473155510230146, 0.6929084598209412,
    -0.003935382139847386, 0.2230529402297744, -0.09331877468160235,
    0.006144107896473064, 0.03681705933744438, 0.35140564525722895,
    20.519369625540833, 0.0206, 19.11, 21.23, 10
)::gaiasel.models;

INSERT INTO gaiasel.models SELECT * FROM gaiasel_internal.cg23();

CREATE TABLE gaiasel.maps (
    name         text PRIMARY KEY,
    is_default   boolean NOT NULL,
    is_simulated boolean NOT NULL,
    origin       text NOT NULL,
    sha256       text NOT NULL,
    min_order    integer NOT NULL,
    max_order    integer NOT NULL,
    n_cells      bigint NOT NULL,
    sky_fraction double precision NOT NULL,
    model        text NOT NULL REFERENCES gaiasel.models,
    loaded_at    timestamp NOT NULL
);
CREATE UNIQUE INDEX maps_have_one_default ON gaiasel.maps (is_default) WHERE is_default;
COMMENT ON TABLE gaiasel.maps IS 'The M10 maps that the functions can read. Times are UTC.';

-- No foreign key to gaiasel.maps: checking one for each of millions of cells would double the time of a load.
CREATE TABLE gaiasel.m10_cells (
    map           text NOT NULL,
    hpx_order     integer NOT NULL,
    hpx           bigint NOT NULL,
    source_id_min bigint NOT NULL,
    source_id_max bigint NOT NULL,
    m10           double precision NOT NULL,
    n_tracers     integer,
    m10_error     double precision,
    PRIMARY KEY (source_id_min, map)
);
COMMENT ON TABLE gaiasel.m10_cells IS 'The HEALPix cells (NESTED, ICRS) of every map. Holes have no row.';

CREATE TABLE gaiasel.m10_hpx7 (
    hpx bigint NOT NULL,
    m10 double precision
);
INSERT INTO gaiasel.m10_hpx7 (hpx) SELECT pg_catalog.generate_series(0, 196607);
ALTER TABLE gaiasel.m10_hpx7 ADD PRIMARY KEY (hpx);
COMMENT ON TABLE gaiasel.m10_hpx7 IS 'The default map at order 7, to join on hpx = source_id / 35184372088832.';

-- A version is the content of a map, named by its hash. Each has a table of arrays and a set of functions, which
-- never change. Replacing a map points the public functions at another version, so a running statement keeps its own.
CREATE TABLE gaiasel_internal.versions (
    version    text PRIMARY KEY,
    model      text NOT NULL REFERENCES gaiasel.models,
    max_order  integer NOT NULL,
    retired_at timestamptz
);

CREATE TABLE gaiasel_internal.map_versions (
    map     text PRIMARY KEY REFERENCES gaiasel.maps ON DELETE CASCADE,
    version text NOT NULL REFERENCES gaiasel_internal.versions
);

-- One row: whether the native extension is behind the functions, and whether the operator has ruled that out.
CREATE TABLE gaiasel_internal.tier (
    is_native         boolean NOT NULL,
    is_native_refused boolean NOT NULL
);
INSERT INTO gaiasel_internal.tier VALUES (false, false);
