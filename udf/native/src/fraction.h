/* The lookup of org.gaiasel.udf.internal.samples.IndexedSample. NaN stands for no answer. */
#ifndef GAIASEL_FRACTION_H
#define GAIASEL_FRACTION_H

#include "samples.h"
#include "sky.h"

/* Places count from 1, and any that the array lacks holds 0. */
static inline uint64
element(Longs array, uint64 place)
{
	return place - 1 < (uint64) array.count ? array.at[place - 1] : 0;
}

/* Returns how many of some rising edges are at or below a cell. */
static inline int64
edges_passed(Longs edges, int64 cell)
{
	const int64 *low = edges.at;

	for (int64 left = edges.count; left > 1; left -= left / 2)
		low += low[left / 2] <= cell ? left / 2 : 0;
	return low - edges.at + (*low <= cell);
}

/* Returns a bin, counted from 0, or -1. */
static inline int
bin_of(Doubles edges, double value)
{
	const double *low = edges.at;

	if (!(value >= edges.at[0] && value < edges.at[edges.count - 1]))
		return -1;
	for (int left = edges.count - 1; left > 1; left -= left / 2)
		low += low[left / 2] <= value ? left / 2 : 0;
	return low - edges.at;
}

static inline uint64
span_place(uint64 span, int bin)
{
	uint64		along = bin - (span >> 10 & 1023);

	return along < (span & 1023) ? (span >> 20) + along : 0;
}

static inline bool
footprint_holds_cell(const Sample *sample, uint32 cell)
{
	return sample->footprint.count == 0 || edges_passed(sample->footprint, cell) % 2 == 1;
}

static inline double
haversine(double degrees)
{
	double		sine = sin(degrees * RADIANS / 2);

	return sine * sine;
}

static inline bool
footprint_holds(const Sample *sample, uint32 cell, double ra, double dec)
{
	const double *cone = sample->cone.at;

	if (sample->cone.count == 0)
		return footprint_holds_cell(sample, cell);
	return haversine(cone[1] - dec) + cos(cone[1] * RADIANS) * cos(dec * RADIANS) * haversine(cone[0] - wrap_longitude(ra))
		<= haversine(cone[2]);
}

static inline double
sample_value(const Sample *sample, uint32 cell, int g_bin, double colour, bool wants_error)
{
	bool		has_colour = sample->colour_edges.count > 0;
	int			colour_bin = has_colour ? bin_of(sample->colour_edges, colour) : 0;
	uint64		node = element(sample->nodes, edges_passed(sample->steps, cell));

	if (colour_bin < 0)
		return NAN;
	/* There is a node for each order and one for the sky. Counting them ends a circle in a damaged table. */
	for (int tries = 0; node != 0 && tries < ORDER + 2; tries++, node = element(sample->parents, node))
	{
		uint64		place = span_place(element(sample->g_spans, node), g_bin);
		uint64		pair = element(sample->pairs,
								   has_colour ? span_place(element(sample->colour_spans, place), colour_bin) : place);
		double		n = (uint32) (pair >> 32);
		double		k = (uint32) pair;

		if (pair == 0)
			continue;
		if (wants_error)
			return sqrt((k + 1) * (n - k + 1) / (n + 3)) / (n + 2);
		return sample->is_hierarchical && node != 1 ? k / n : (k + 1) / (n + 2);
	}
	return NAN;
}

#endif
