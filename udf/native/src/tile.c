#include "postgres.h"

#include "tile.h"

static bool
runs_are_sound(const Runs *runs, uint32 first_cell)
{
	for (int i = 0; i < runs->count; i++)
	{
		double		start = runs->starts[i];
		bool		is_in_order = i == 0 ? start >= 0 && start <= first_cell : start > runs->starts[i - 1];

		if (!is_in_order || start >= SKY_CELLS || runs->m10s[i] <= 0)
			return false;
	}
	return runs->count > 0;
}

/* Finds for each slot the coarsest even division that has an edge wherever a run starts. */
static void
find_shifts(const Runs *runs, uint32 tile, uint8 shifts[SLOTS])
{
	memset(shifts, SLOT_BITS, SLOTS);
	for (int i = 0; i < runs->count; i++)
	{
		uint32		start = (uint32) runs->starts[i];
		uint8	   *shift = &shifts[(start >> SLOT_BITS) % SLOTS];

		while (start >> TILE_BITS == tile && start % (1 << *shift) != 0)
			*shift -= 2;
	}
}

/* The cells asked for must not decrease, since *run only moves forward. */
static double
next_m10(const Runs *runs, int *run, uint32 cell)
{
	while (*run + 1 < runs->count && runs->starts[*run + 1] <= cell)
		(*run)++;
	return runs->m10s[*run];
}

static uint32
block_size(uint8 shift)
{
	return shift == SLOT_BITS ? 0 : 1 << (SLOT_BITS - shift);
}

double *
tile_build(MemoryContext context, uint32 tile, const Runs *runs)
{
	uint8		shifts[SLOTS];
	uint32		size = SLOTS;
	int			run = 0;
	double	   *numbers;

	if (!runs_are_sound(runs, tile << TILE_BITS))
		return NULL;

	find_shifts(runs, tile, shifts);
	for (uint32 slot = 0; slot < SLOTS; slot++)
		size += block_size(shifts[slot]);
	numbers = MemoryContextAlloc(context, size * sizeof(double));

	size = SLOTS;
	for (uint32 slot = 0; slot < SLOTS; slot++)
	{
		uint32		cell = tile << TILE_BITS | slot << SLOT_BITS;
		uint8		shift = shifts[slot];

		numbers[slot] = shift == SLOT_BITS ? next_m10(runs, &run, cell) : block_link(size, shift);
		for (uint32 i = 0; i < block_size(shift); i++)
			numbers[size++] = next_m10(runs, &run, cell + (i << shift));
	}
	return numbers;
}
