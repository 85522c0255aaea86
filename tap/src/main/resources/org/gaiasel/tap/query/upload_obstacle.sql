SELECT CASE
    WHEN pg_is_in_recovery() THEN 'its queries run on a read replica, which cannot hold temporary tables'
    WHEN current_setting('transaction_read_only') = 'on' THEN 'the role that runs its queries may only read'
    WHEN NOT has_database_privilege(current_database(), 'TEMPORARY')
        THEN 'the role that runs its queries lacks the TEMPORARY privilege'
END
