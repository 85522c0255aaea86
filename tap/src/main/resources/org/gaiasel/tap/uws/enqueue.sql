UPDATE gaiasel_internal.jobs
SET phase = 'QUEUED', queued_at = now()
WHERE id = :id
  AND phase = 'PENDING'
  AND (SELECT count(*) < :mostQueued
              AND count(*) FILTER (WHERE parameter_values[array_position(parameter_names, 'client')] = :client)
                  < :mostOfAClient
       FROM gaiasel_internal.jobs
       WHERE phase = 'QUEUED')
