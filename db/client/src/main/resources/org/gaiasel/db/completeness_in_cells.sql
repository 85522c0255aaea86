-- The answer is one string of doubles in binary form, since printing a double costs more than computing it.
SELECT coalesce(string_agg(float8send(%s), ''), '')
-- In a select list, the unnests step together without storing their rows. The subqueries keep the planner from copying
-- the arrays again and again.
FROM (SELECT unnest((SELECT ?)) AS cell, unnest((SELECT ?)) AS g) AS sources
