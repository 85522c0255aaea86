-- The service cancels a late query itself. These two settings end it even if the service has been killed.
SELECT set_config('statement_timeout', :timeoutMillis, true),
       CASE WHEN version() LIKE '%linux%' THEN set_config('client_connection_check_interval', '2s', true) END,
       -- Compiling costs more than it saves on the long expressions of cones and completeness.
       set_config('jit', 'off', true),
       set_config('TimeZone', 'UTC', true)
