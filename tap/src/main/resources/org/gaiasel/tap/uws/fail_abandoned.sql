UPDATE gaiasel_internal.jobs
SET phase = 'ERROR', ended_at = now(), is_transient = true,
    error = 'the process that ran this job died, or lost the database; send the job again'
WHERE phase = 'EXECUTING' AND heartbeat_at < now() - :silentSeconds * interval '1 second'
RETURNING id
