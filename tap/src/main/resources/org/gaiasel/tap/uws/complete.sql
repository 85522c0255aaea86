UPDATE gaiasel_internal.jobs
SET phase = 'COMPLETED', ended_at = now(), result_type = :mediaType, result_bytes = :bytes
WHERE id = :id AND phase = 'EXECUTING'
