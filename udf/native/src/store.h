/* Reads a version of a map from its table, gaiasel_internal.arrays_<version>, whose rows never change. */
#ifndef GAIASEL_STORE_H
#define GAIASEL_STORE_H

#include "model.h"

extern void store_read_model(const char *version, Model *model, bool *has_errors);

/* Returns the tile (see tile.h), allocated in the context given. */
extern double *store_read_tile(const char *version, const char *array, uint32 tile, MemoryContext context);

#endif
