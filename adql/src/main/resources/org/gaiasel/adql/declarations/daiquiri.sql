-- The Gaia DR3 selection function, for Daiquiri on PostgreSQL. NOT RUN against a Daiquiri installation.
-- It needs a Daiquiri that passes the functions of its metadata to its parser, which was added in May 2025.
--
-- 1. gaiasel install --db URL --grant ROLE, for the role that runs the queries.
-- 2. Daiquiri passes a function's name to SQL unchanged, so run this file in psql, as the owner of schema gaiasel.
-- 3. Add the schema to that role's path, after whatever else the role needs there:
--    %s

%s

/* 4. In Daiquiri's metadata management, add a Function for each entry below. Set both of its access levels to Public,
      or to those who may call it. The parser takes at most ten Functions for the whole service, your own included, so
      these are only the main ones. Any other alias above can take the place of one.

%s
5. Tell your users that the parser recognises a call only after white space, and with no space before its parenthesis:

SELECT AVG( gaiasel_completeness(ra, dec, phot_g_mean_mag)) FROM gaiadr3.gaia_source
*/
