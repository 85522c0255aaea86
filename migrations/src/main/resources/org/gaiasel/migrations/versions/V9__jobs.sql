-- The jobs of /async (UWS 1.1). Their uploads and results are files, in a folder that every serving process shares.

-- Names this database's part of that folder, so that two databases never clear away each other's files.
CREATE TABLE gaiasel_internal.job_queue AS SELECT gen_random_uuid() AS id;

CREATE TABLE gaiasel_internal.jobs (
    id               text PRIMARY KEY,
    owner            text NOT NULL, -- the cookie under which the job is listed
    phase            text NOT NULL DEFAULT 'PENDING'
                     CHECK (phase IN ('PENDING', 'QUEUED', 'EXECUTING', 'COMPLETED', 'ERROR', 'ABORTED')),
    parameter_names  text[] NOT NULL,
    parameter_values text[] NOT NULL,
    allowed_seconds  integer NOT NULL,
    created_at       timestamptz(3) NOT NULL DEFAULT date_trunc('milliseconds', now()),
    queued_at        timestamptz,
    started_at       timestamptz,
    heartbeat_at     timestamptz, -- when the worker last showed that it lives
    ended_at         timestamptz,
    destroy_at       timestamptz NOT NULL,
    result_type      text,
    result_bytes     bigint,
    error            text,
    is_transient     boolean NOT NULL DEFAULT false -- whether the error may pass if the job is sent again
);

CREATE INDEX ON gaiasel_internal.jobs (owner, created_at);
CREATE INDEX ON gaiasel_internal.jobs (destroy_at);
CREATE INDEX ON gaiasel_internal.jobs (phase, queued_at) WHERE phase IN ('QUEUED', 'EXECUTING');
