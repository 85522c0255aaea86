-- Installs gaiasel's schema version ${latest}, or upgrades to it, in one transaction. It is safe to run again.
-- Run it as the role that is to own the schemas:  psql DATABASE -f THIS_FILE
${begin}
SELECT to_regnamespace('gaiasel') IS NULL AS lacks_public,
       to_regnamespace('gaiasel_internal') IS NULL AS lacks_internal,
       to_regclass('gaiasel_internal.flyway_schema_history') IS NULL AS lacks_history \gset
\if :lacks_public
CREATE SCHEMA gaiasel;
\endif
\if :lacks_internal
CREATE SCHEMA gaiasel_internal;
\endif
\if :lacks_history
-- As Flyway makes it, so that gaiasel install can carry on from here.
CREATE TABLE gaiasel_internal.flyway_schema_history (
    installed_rank integer CONSTRAINT flyway_schema_history_pk PRIMARY KEY,
    version        varchar(50),
    description    varchar(200) NOT NULL,
    type           varchar(20) NOT NULL,
    script         varchar(1000) NOT NULL,
    checksum       integer,
    installed_by   varchar(100) NOT NULL,
    installed_on   timestamp NOT NULL DEFAULT now(),
    execution_time integer NOT NULL,
    success        boolean NOT NULL
);
CREATE INDEX flyway_schema_history_s_idx ON gaiasel_internal.flyway_schema_history (success);
\endif
${migrations}
${functions}
COMMIT;
\echo gaiasel is up to date.
