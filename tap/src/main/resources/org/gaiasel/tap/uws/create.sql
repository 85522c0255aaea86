INSERT INTO gaiasel_internal.jobs (id, owner, parameter_names, parameter_values, allowed_seconds, destroy_at)
SELECT :id, :owner, :names, :values, :allowedSeconds, date_trunc('milliseconds', now()) + :keptSeconds * interval '1 second'
WHERE (SELECT count(*) FROM gaiasel_internal.jobs) < :mostJobs
