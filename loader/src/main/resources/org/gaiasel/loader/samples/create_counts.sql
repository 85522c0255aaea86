CREATE UNLOGGED TABLE %s (hpx bigint, g_bin integer, colour_bin integer, n bigint, k bigint)
