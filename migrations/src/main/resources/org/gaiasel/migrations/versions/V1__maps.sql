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

INSERT INTO gaiasel.models VALUES (
    'cg23',
    0.9848761394197864, 0.6473155510230146, 0.6929084598209412,
    -0.003935382139847386, 0.2230529402297744, -0.09331877468160235,
    0.006144107896473064, 0.03681705933744438, 0.35140564525722895,
    20.519369625540833, 0.0206, 19.11, 21.23, 10
);
