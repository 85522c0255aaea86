/*
 * The two smooth functions in the completeness curve, to 1e-10, by the method of org.gaiasel.udf.internal.Series.
 * A row costs what its longest chain of dependent steps does, so the chains are kept short and free of branches.
 */
#ifndef GAIASEL_SERIES_H
#define GAIASEL_SERIES_H

#include <math.h>

#define PIECES_PER_UNIT 8
#define LAST_PIECE 204
#define TERMS 6

typedef double Series[LAST_PIECE + 1][TERMS];

extern Series series_bump;		/* ln(1 + exp(-x)) */
extern Series series_rise;		/* 1 - exp(-x) */

extern void series_initialize(void);

/* Takes x times PIECES_PER_UNIT, from 0 to 2^31. Any other number gives nonsense, but reads inside the table. */
static inline double
series_at(Series series, double scaled)
{
	/* Adding this rounds to a whole number, and leaves that number in the low bits. */
	const double rounder = 0x1.8p52;
	double		shifted = scaled + rounder;
	double		d = scaled - (shifted - rounder);
	double		d2 = d * d;
	uint64		bits;
	int64		beyond;
	const double *terms;

	memcpy(&bits, &shifted, sizeof(bits));
	/* The lesser of that number and LAST_PIECE. Of Min(), gcc makes a branch. */
	beyond = (int64) (uint32) bits - LAST_PIECE;
	terms = series[LAST_PIECE + (beyond & (beyond >> 63))];
	return (terms[0] + d * terms[1]) + d2 * (terms[2] + d * terms[3]) + d2 * d2 * (terms[4] + d * terms[5]);
}

#endif
