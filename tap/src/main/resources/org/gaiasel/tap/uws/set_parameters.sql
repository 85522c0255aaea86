UPDATE gaiasel_internal.jobs SET parameter_names = :names, parameter_values = :values WHERE id = :id
