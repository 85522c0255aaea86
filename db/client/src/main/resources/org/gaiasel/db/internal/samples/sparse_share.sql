SELECT coalesce(sum(n) FILTER (WHERE n < :fewest) / sum(n), 0) FROM gaiasel.sample_bins WHERE sample = :sample
