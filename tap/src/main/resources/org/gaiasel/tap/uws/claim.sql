-- Takes the oldest job of the clients with fewest running. SKIP LOCKED gives each job to one worker, however many
-- processes share the queue.
WITH running AS (
    SELECT parameter_values[array_position(parameter_names, 'client')] AS client, count(*) AS jobs
    FROM gaiasel_internal.jobs
    WHERE phase = 'EXECUTING'
    GROUP BY 1
)
UPDATE gaiasel_internal.jobs
SET phase = 'EXECUTING', started_at = now(), heartbeat_at = now()
WHERE id = (
    SELECT id
    FROM gaiasel_internal.jobs AS queued
    LEFT JOIN running ON running.client = parameter_values[array_position(parameter_names, 'client')]
    WHERE phase = 'QUEUED' AND coalesce(running.jobs, 0) < :mostOfAClient
    ORDER BY coalesce(running.jobs, 0), queued_at
    LIMIT 1
    FOR UPDATE OF queued SKIP LOCKED
)
RETURNING *
