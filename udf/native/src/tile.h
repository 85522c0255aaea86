/*
 * A tile holds the M10s within one cell of order 2, laid out so that a lookup reads one or two numbers.
 *
 * It begins with a slot for each of its cells of order 7. A slot holds the M10 of the whole cell, or NaN for a hole,
 * or, where the map is finer, a negative number that leads to a block further on: the block's place in the tile
 * times 16, plus the bits of an order-12 cell that the block's order ignores.
 */
#ifndef GAIASEL_TILE_H
#define GAIASEL_TILE_H

#define TILES 192
#define TILE_BITS 20
#define SLOTS 1024
#define SLOT_BITS 10
#define SKY_CELLS (TILES << TILE_BITS)

/*
 * Makes a tile of the blocks of org.gaiasel.db.internal.maps.Blocks: SLOTS + 1 offsets, and the M10s from the first
 * offset to the last. Returns NULL if they are not such blocks.
 */
extern double *tile_build(MemoryContext context, const double *offsets, const double *m10s, uint32 count);

static inline double
tile_m10(const double *tile, uint32 cell)
{
	double		slot = tile[(cell >> SLOT_BITS) % SLOTS];

	if (slot < 0)
	{
		uint32		link = (uint32) -slot;

		return tile[(link >> 4) + (cell % (1 << SLOT_BITS) >> (link & 15))];
	}
	return slot;
}

#endif
