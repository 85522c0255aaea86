UPDATE gaiasel_internal.jobs
SET phase = 'ERROR', ended_at = now(), error = :message, is_transient = :isTransient
WHERE id = :id AND phase = 'EXECUTING'
