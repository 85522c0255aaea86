-- The census and the cells must see the same rows.
SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY;
-- The planner cannot know how many cells there are, and a nested loop over millions would never end.
SET LOCAL enable_nestloop = off;
SET LOCAL jit = off;
SET LOCAL extra_float_digits = 3;
