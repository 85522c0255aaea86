-- Each parallel worker would take as much again, outside any limit on this process.
SELECT set_config('max_parallel_workers_per_gather', '0', true),
       set_config('hash_mem_multiplier', '2', true),
       set_config('work_mem', least(pg_size_bytes(:usualWorkMem) / 1024, :workKilobytes)::text, true),
       set_config(
           'maintenance_work_mem',
           least(pg_size_bytes(current_setting('maintenance_work_mem')) / 1024, :indexKilobytes)::text,
           true)
