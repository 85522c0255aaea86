SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
SET LOCAL jit = off;
-- The count ends when the command is killed.
SELECT CASE WHEN version() LIKE '%linux%' THEN set_config('client_connection_check_interval', '2s', true) END;
