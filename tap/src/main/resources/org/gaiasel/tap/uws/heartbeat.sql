UPDATE gaiasel_internal.jobs SET heartbeat_at = now() WHERE id = ANY (:ids) AND phase = 'EXECUTING' RETURNING id
