INSERT INTO gaiasel_internal.sample_indexes
VALUES (?, ?, ?, CAST(? AS double precision[]), CAST(? AS double precision[]), CAST(? AS double precision[]),
        CAST(? AS bigint[]), CAST(? AS bigint[]), CAST(? AS bigint[]),
        (CAST(? AS bigint[]))[2:], (CAST(? AS bigint[]))[2:], (CAST(? AS bigint[]))[2:], (CAST(? AS bigint[]))[2:])
ON CONFLICT DO NOTHING
