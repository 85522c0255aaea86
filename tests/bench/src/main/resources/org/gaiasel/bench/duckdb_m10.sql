SELECT sum(m10)
FROM (SELECT median(g) AS m10
      FROM (SELECT source_id, min(g) AS g FROM tracers GROUP BY source_id)
      GROUP BY source_id >> (59 - 2 * %s)
      HAVING count(*) >= 20)
