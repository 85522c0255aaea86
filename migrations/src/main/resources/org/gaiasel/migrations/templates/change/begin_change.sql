SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
-- Function bodies bind their operators now, so nothing of the user's may be in reach.
SET LOCAL search_path = pg_catalog;
SET LOCAL extra_float_digits = 3;
SET LOCAL jit = off;
