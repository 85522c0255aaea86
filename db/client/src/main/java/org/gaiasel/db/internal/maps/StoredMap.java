package org.gaiasel.db.internal.maps;

import org.gaiasel.udf.M10Map;

/** A map's record and its cells, as they were at one moment. */
public record StoredMap(MapEntry entry, M10Map map) {}
