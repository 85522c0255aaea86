#include "postgres.h"

#include "series.h"

Series		series_bump = {[LAST_PIECE] = {0}};
Series		series_rise = {[LAST_PIECE] = {1}};

static void
set_terms(double terms[TERMS], const double derivatives[TERMS])
{
	double		factor = 1;

	for (int n = 0; n < TERMS; n++)
	{
		terms[n] = derivatives[n] * factor;
		factor /= (n + 1) * PIECES_PER_UNIT;
	}
}

void
series_initialize(void)
{
	for (int piece = 0; piece < LAST_PIECE; piece++)
	{
		double		x = (double) piece / PIECES_PER_UNIT;
		double		e = exp(-x);
		double		p = e / (1 + e);
		double		q = p * (1 - p);
		double		r = q * (2 * p - 1);

		set_terms(series_bump[piece], (double[]) {log1p(e), -p, q, r, q * (1 - 6 * q), r * (1 - 12 * q)});
		set_terms(series_rise[piece], (double[]) {-expm1(-x), e, -e, e, -e, e});
	}
}
