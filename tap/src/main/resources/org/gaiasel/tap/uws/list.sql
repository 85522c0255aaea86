SELECT id, phase, created_at, parameter_values[array_position(parameter_names, 'RUNID')] AS run_id
FROM gaiasel_internal.jobs
WHERE owner = :owner
  AND destroy_at > now()
  AND (cardinality(:phases) = 0 OR phase = ANY (:phases))
  AND created_at > coalesce(CAST(:after AS timestamptz), '-infinity')
ORDER BY created_at DESC
LIMIT :last
