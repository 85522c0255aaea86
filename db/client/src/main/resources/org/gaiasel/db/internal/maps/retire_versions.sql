UPDATE gaiasel_internal.versions AS v
SET retired_at = CASE
    WHEN NOT EXISTS (SELECT FROM gaiasel_internal.map_versions AS m WHERE m.version = v.version)
    THEN coalesce(v.retired_at, now())
END
