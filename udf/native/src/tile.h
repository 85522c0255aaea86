/*
 * A tile holds the M10s within one cell of order 2, laid out so that a lookup reads one or two numbers.
 *
 * It begins with a slot for each of its cells of order 7. A slot holds the M10 of the whole cell, or NaN for a hole,
 * or, where the map is finer, a negative number that leads to a block further on: the cell divided evenly, down to
 * the finest order that the map has in it.
 */
#ifndef GAIASEL_TILE_H
#define GAIASEL_TILE_H

#define TILES 192
#define TILE_BITS 20
#define SLOTS 1024
#define SLOT_BITS 10
#define SKY_CELLS (TILES << TILE_BITS)

/* Consecutive stretches of order-12 cells that each have one M10, or NaN. */
typedef struct Runs
{
	int			count;
	const double *starts;
	const double *m10s;
} Runs;

/* Returns NULL unless the runs are in order, cover the tile, and hold nothing but positive numbers and NaN. */
extern double *tile_build(MemoryContext context, uint32 tile, const Runs *runs);

/* A block's place in the tile, and the bits of an order-12 cell that its order ignores, as one negative number. */
static inline double
block_link(uint32 offset, uint32 shift)
{
	return -(double) (offset << 4 | shift);
}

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
