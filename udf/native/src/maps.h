/*
 * The maps that this backend holds. A map is known by its version, the hash of its content, so it is never stale.
 * Its tiles are read when first needed. At the end of a transaction all but the latest few maps are freed.
 */
#ifndef GAIASEL_MAPS_H
#define GAIASEL_MAPS_H

#include "model.h"
#include "store.h"
#include "tile.h"

#define VERSION_LENGTH 16

typedef struct Map
{
	char		version[VERSION_LENGTH + 1];
	struct Map *next;			/* the map used before this one */
	MemoryContext context;		/* holds this struct and its tiles */
	Model		model;
	double	   *tiles[TILES];
} Map;

extern void maps_initialize(void);

/* The result lasts until the transaction ends. */
extern Map *maps_find(const text *version);

/* Returns the M10 of an order-12 cell, or NaN in a hole. */
static inline double
map_m10(Map *map, uint32 cell)
{
	uint32		tile = cell >> TILE_BITS;

	if (unlikely(tile >= TILES))
		elog(ERROR, "cell %u is not on the sky", cell);
	if (unlikely(map->tiles[tile] == NULL))
		map->tiles[tile] = store_read_tile(map->version, tile, map->context);
	return tile_m10(map->tiles[tile], cell);
}

#endif
