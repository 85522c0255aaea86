UPDATE gaiasel_internal.jobs
SET phase = 'ABORTED', ended_at = now()
WHERE id = :id AND phase IN ('PENDING', 'QUEUED', 'EXECUTING')
