SELECT stored_table FROM gaiasel_internal.published_tables WHERE stored_schema = 'gaiasel'
