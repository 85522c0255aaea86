#include "postgres.h"

#include "tile.h"

/* Returns the bits of an order-12 cell that a block of this size ignores, or -1 if no block has that size. */
static int
block_shift(double size)
{
	for (int shift = 0; shift <= SLOT_BITS; shift += 2)
		if (size == 1 << (SLOT_BITS - shift))
			return shift;
	return -1;
}

double *
tile_build(MemoryContext context, const double *offsets, const double *m10s, uint32 count)
{
	uint32		size = SLOTS;
	uint32		read = 0;
	double	   *tile;

	for (int slot = 0; slot < SLOTS; slot++)
	{
		int			shift = block_shift(offsets[slot + 1] - offsets[slot]);

		if (shift < 0)
			return NULL;
		read += 1 << (SLOT_BITS - shift);
		size += shift == SLOT_BITS ? 0 : 1 << (SLOT_BITS - shift);
	}
	if (read != count)
		return NULL;
	/* A negative M10 would pass for the place of a block. */
	for (uint32 i = 0; i < count; i++)
		if (m10s[i] < 0)
			return NULL;

	tile = MemoryContextAlloc(context, size * sizeof(double));
	size = SLOTS;
	for (int slot = 0; slot < SLOTS; slot++)
	{
		int			shift = block_shift(offsets[slot + 1] - offsets[slot]);
		uint32		length = 1 << (SLOT_BITS - shift);

		tile[slot] = length == 1 ? *m10s : -(double) (size << 4 | shift);
		if (length > 1)
		{
			memcpy(tile + size, m10s, length * sizeof(double));
			size += length;
		}
		m10s += length;
	}
	return tile;
}
