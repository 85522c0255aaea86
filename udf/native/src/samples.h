/*
 * The subsamples that this backend holds. One is known by its version, the hash of its content, so it is never stale.
 * Which version a name has is read from the tables, once for each snapshot.
 */
#ifndef GAIASEL_SAMPLES_H
#define GAIASEL_SAMPLES_H

#include "maps.h"

/* An array of gaiasel_internal.sample_indexes, which is empty for NULL. */
typedef struct Longs
{
	int64		count;
	const int64 *at;
} Longs;

typedef struct Doubles
{
	int			count;
	const double *at;
} Doubles;

/* SampleIndex, in org.gaiasel.udf.internal.samples, explains the arrays. */
typedef struct Sample
{
	char		version[VERSION_LENGTH + 1];
	struct Sample *next;		/* the sample used before this one */
	MemoryContext context;		/* holds this struct and its arrays */
	bool		is_galactic;
	bool		is_hierarchical;
	Doubles		g_edges;
	Doubles		colour_edges;
	Doubles		cone;
	Longs		footprint;
	Longs		steps;
	Longs		nodes;
	Longs		parents;
	Longs		g_spans;
	Longs		colour_spans;
	Longs		pairs;
} Sample;

extern void samples_initialize(void);

/* Returns NULL for a name that is unknown or has no arrays. The result lasts until the transaction ends. */
extern const Sample *samples_find(const text *name);

#endif
