/*
 * The maps that this backend holds. A map is known by its version, the hash of its content, so it is never stale.
 * Its tiles are read when first needed. At the end of a transaction all but the latest few maps are freed.
 */
#ifndef GAIASEL_MAPS_H
#define GAIASEL_MAPS_H

#include "fmgr.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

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
	double		last_m10;
	Sigmoid		last_sigmoid;	/* the curve at last_m10 */
	bool		has_errors;
	double	   *tiles[TILES];
	double	   *error_tiles[TILES];
} Map;

/* The map used last, and through it the others. */
extern Map *maps_latest;

extern void maps_initialize(void);
extern Map *maps_search(const text *version);

static inline bool
map_has_version(const Map *map, const text *version)
{
	return VARSIZE_ANY_EXHDR(version) == VERSION_LENGTH && memcmp(map->version, VARDATA_ANY(version), VERSION_LENGTH) == 0;
}

/* The result lasts until the transaction ends. A constant, which is what the functions of gaiasel pass, needs no call. */
static inline Map *
maps_find(Datum version)
{
	const text *constant = (const text *) DatumGetPointer(version);

	if (likely(!VARATT_IS_EXTENDED(constant) && maps_latest != NULL && map_has_version(maps_latest, constant)))
		return maps_latest;
	return maps_search(DatumGetTextPP(version));
}

static inline double
map_value(Map *map, const char *array, double *tiles[TILES], uint32 cell)
{
	uint32		tile = cell >> TILE_BITS;

	if (unlikely(tile >= TILES))
		elog(ERROR, "cell %u is not on the sky", cell);
	if (unlikely(tiles[tile] == NULL))
		tiles[tile] = store_read_tile(map->version, array, tile, map->context);
	return tile_m10(tiles[tile], cell);
}

/* Returns the M10 of an order-12 cell, or NaN in a hole. */
static inline double
map_m10(Map *map, uint32 cell)
{
	return map_value(map, "m10s", map->tiles, cell);
}

/* Archives store rows by cell, so a row mostly has the curve of the one before, and need not wait for its own. */
static inline const Sigmoid *
map_sigmoid(Map *map, uint32 cell)
{
	double		m10 = map_m10(map, cell);

	if (m10 != map->last_m10)
	{
		map->last_m10 = m10;
		map->last_sigmoid = model_sigmoid(&map->model, m10);
	}
	return &map->last_sigmoid;
}

/* Returns the error of that M10, or NaN if it is unknown. */
static inline double
map_m10_error(Map *map, uint32 cell)
{
	return map->has_errors ? map_value(map, "errors", map->error_tiles, cell) : NAN;
}

#endif
