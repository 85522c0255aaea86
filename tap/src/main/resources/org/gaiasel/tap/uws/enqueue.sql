UPDATE gaiasel_internal.jobs
SET phase = 'QUEUED', queued_at = now()
WHERE id = :id AND phase = 'PENDING' AND (SELECT count(*) FROM gaiasel_internal.jobs WHERE phase = 'QUEUED') < :mostQueued
