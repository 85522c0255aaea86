CREATE TABLE %1$s (
    name    text NOT NULL,
    numbers double precision[] NOT NULL
);
-- Not compressed, so that the native tier can read a part of an array.
ALTER TABLE %1$s ALTER numbers SET STORAGE EXTERNAL;
-- Whoever may call the functions may read this; the schema's privileges decide who that is.
GRANT SELECT ON %1$s TO PUBLIC;
