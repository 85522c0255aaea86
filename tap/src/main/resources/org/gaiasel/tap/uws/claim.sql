-- SKIP LOCKED gives each job to one worker, however many processes share the queue.
UPDATE gaiasel_internal.jobs
SET phase = 'EXECUTING', started_at = now(), heartbeat_at = now()
WHERE id = (
    SELECT id FROM gaiasel_internal.jobs WHERE phase = 'QUEUED' ORDER BY queued_at LIMIT 1 FOR UPDATE SKIP LOCKED
)
RETURNING *
