-- Means over regions of one version of a map, for every tier. org.gaiasel.udf.internal.ConeMean explains the steps.
--
-- The first two functions are called only by the others, which fix the search_path. They hold their own copies of the
-- map's arrays: held_m10 would read its copies again each time that it was called under another path than the last.

-- The order at which every cell near one of order 29 has one M10.
CREATE OR REPLACE FUNCTION gaiasel_internal.order_around_${version}(cell bigint) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
    RETURN 6 + width_bucket(
        gaiasel_internal.block_size(gaiasel_internal.read_${version}('offsets')::integer[], (cell >> 34)::integer),
        '{1, 4, 16, 64, 256, 1024}'::integer[]);
END $$;

-- The sum of completeness over the order-29 cells from one up to another; NULL if any is a hole.
CREATE OR REPLACE FUNCTION gaiasel_internal.range_sum_${version}(low bigint, high bigint, g double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
    cell integer;
    stop bigint;
    m10 double precision;
    total double precision := 0;
BEGIN
    WHILE low < high AND total IS NOT NULL LOOP
        cell := low >> 34;
        stop := least(high, 1 + (low | ((1::bigint << 44)
            / gaiasel_internal.block_size(gaiasel_internal.read_${version}('offsets')::integer[], cell) - 1)));
        m10 := (gaiasel_internal.read_${version}('m10s'))[gaiasel_internal.place_${version}(cell)];
        total := total + (stop - low) * gaiasel_internal.curve(gaiasel_internal.model_${version}(), g, m10);
        low := stop;
    END LOOP;
    RETURN total;
END $$;

-- Walks the tree of cells depth first. With no stack, it keeps the current cell's centre and side within its face.
CREATE OR REPLACE FUNCTION gaiasel_internal.walk_${version}(region double precision[], g double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 10 SET search_path = pg_catalog AS $$
DECLARE
    breadth double precision := gaiasel_internal.breadth(region);
    edge_order integer := ceil(ln(4 * 61.3 / greatest(breadth, 1e-6)) / ln(2));
    hole_order integer := least(29, greatest(edge_order, 7) + 8);
    hpx_order integer := 0;
    cell bigint := 0;
    x double precision := 0.5;
    y double precision := 0.5;
    side double precision := 1;
    face integer := 0;
    outside double precision;
    divides boolean;
    cells bigint;
    part double precision;
    share double precision;
    total double precision := 0;
    area double precision := 0;
BEGIN
    IF (breadth >= 1e-6) IS NOT TRUE THEN
        RETURN NULL;
    END IF;
    WHILE face < 12 LOOP
        outside := gaiasel_internal.outside(region, face, x, y);
        IF outside <= 61.3 * side THEN
            cells := 1::bigint << (58 - 2 * hpx_order);
            divides := outside >= -61.3 * side
                AND (hpx_order < edge_order OR hpx_order < gaiasel_internal.order_around_${version}(cell * cells));
            IF NOT divides THEN
                part := gaiasel_internal.range_sum_${version}(cell * cells, (cell + 1) * cells, g);
                IF part IS NOT NULL THEN
                    share := CASE
                        WHEN outside < -61.3 * side THEN 1
                        ELSE gaiasel_internal.share_inside(region, face, x, y, side)
                    END;
                    total := total + share * part;
                    area := area + share * cells;
                ELSIF outside < 0 THEN
                    RETURN NULL;
                ELSE
                    divides := hpx_order < hole_order;
                END IF;
            END IF;
            IF divides THEN
                hpx_order := hpx_order + 1;
                cell := cell * 4;
                side := side / 2;
                x := x - side / 2;
                y := y - side / 2;
                CONTINUE;
            END IF;
        END IF;
        WHILE hpx_order > 0 AND cell & 3 = 3 LOOP
            hpx_order := hpx_order - 1;
            cell := cell / 4;
            x := x - side / 2;
            y := y - side / 2;
            side := side * 2;
        END LOOP;
        cell := cell + 1;
        IF hpx_order = 0 THEN
            face := cell;
        ELSIF cell & 1 = 1 THEN
            x := x + side;
        ELSE
            x := x - side;
            y := y + side;
        END IF;
    END LOOP;
    RETURN CASE WHEN area > 0 THEN least(total / area, 1) END;
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.cone_mean_${version}(cone double precision[], g double precision)
RETURNS double precision
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 10 SET search_path = pg_catalog AS $$
DECLARE
    centre bigint := gaiasel_internal.careful_cell(29, cone[1], cone[2]);
    at_centre double precision := gaiasel_internal.range_sum_${version}(centre, centre + 1, g);
    hpx_order integer := gaiasel_internal.order_around_${version}(centre);
BEGIN
    IF at_centre IS NULL OR cone[3] < 1e-6
        OR (cone[3] < 0.2 AND gaiasel_internal.lies_in_cell(cone, hpx_order, centre >> (58 - 2 * hpx_order))) THEN
        RETURN at_centre;
    END IF;
    RETURN gaiasel_internal.walk_${version}(CASE WHEN cone[3] < 180 THEN cone ELSE '{0, 0, 360}' END, g);
END $$;

CREATE OR REPLACE FUNCTION gaiasel_internal.moc_mean_${version}(moc text, g double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 10 SET search_path = pg_catalog
RETURN (
    SELECT CASE WHEN count(part) = count(*) THEN sum(part) / sum(high - low)::double precision END
    FROM gaiasel_internal.moc_ranges(moc), gaiasel_internal.range_sum_${version}(low, high, g) AS part);
