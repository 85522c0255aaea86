-- In a select list, the unnests step together without storing their rows. The answer is one value in binary form,
-- since printing a double costs more than computing it.
SELECT array_send(ARRAY(SELECT %s FROM (SELECT %s) AS sources))
