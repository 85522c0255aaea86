CASE gaiasel_internal.maps_stamp()
    WHEN %s THEN 0
    ELSE gaiasel_internal.refuse(%s, 'the maps keep changing; try again later')::bigint
END
