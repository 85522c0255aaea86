#!/bin/sh
# Run once by the PostgreSQL image: makes the role gaiasel, which is no superuser, and its database with both extensions.
set -eu

: "${GAIASEL_PASSWORD:?choose a password for the role gaiasel}"
psql --no-psqlrc --quiet --set ON_ERROR_STOP=1 --username "${POSTGRES_USER:-postgres}" --dbname postgres <<'SQL'
\getenv password GAIASEL_PASSWORD
CREATE ROLE gaiasel LOGIN PASSWORD :'password';
-- Otherwise the role's own tables would land in the schema of its name.
ALTER ROLE gaiasel SET search_path = public;
CREATE DATABASE gaiasel OWNER gaiasel;
\connect gaiasel
CREATE EXTENSION pg_sphere;
CREATE EXTENSION gaiasel_native;
SQL
