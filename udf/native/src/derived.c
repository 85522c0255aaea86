#include "postgres.h"

#include "derived.h"

/* org.gaiasel.udf.internal.BinMean explains these, and the steps of derived_mean. */
#define BEND 24
#define WIDEST_PANEL 2
#define NARROWEST_BIN 1e-4

static const double nodes[] = {0.2386191860831969, 0.6612093864662645, 0.932469514203152};
static const double weights[] = {0.4679139345726910, 0.3607615730481386, 0.1713244923791704};

double
derived_error(const Model *model, double g, double m10, double m10_error)
{
	bool		has_below = model_is_usable(model, m10 - m10_error);
	bool		has_above = model_is_usable(model, m10 + m10_error);
	double		change;

	if (!has_below && !has_above)
		return NAN;
	change = model_completeness(model, g, has_above ? m10 + m10_error : m10)
		- model_completeness(model, g, has_below ? m10 - m10_error : m10);
	return fabs(has_below && has_above ? change / 2 : change);
}

double
derived_limit(const Model *model, double s, double m10)
{
	Sigmoid		sigmoid = model_sigmoid(model, m10);
	double		t;
	double		u;

	if (!(s > 0 && s < 1))
		return NAN;
	/* u = ln(exp(t) - 1). The plain forms are quicker, but lose digits near 0. */
	t = -(s < 0.001 ? log1p(-s) : log(1 - s)) / sigmoid.z;
	if (s < 1e-100)
		u = log(s) - log(sigmoid.z);
	else
		u = t > 40 ? t : log(t < 0.001 ? expm1(t) : exp(t) - 1);
	return sigmoid.x - u * PIECES_PER_UNIT / sigmoid.pieces_per_mag;
}

static double
u_at(const Sigmoid *sigmoid, double g)
{
	return (sigmoid->x - Max(-1e100, Min(1e100, g))) * sigmoid->pieces_per_mag / PIECES_PER_UNIT;
}

static double
over_bend(double z, double from, double to)
{
	int			panels = (int) ceil((to - from) / WIDEST_PANEL);
	double		half = (to - from) / panels / 2;
	double		sum = 0;

	for (int panel = 0; panel < panels; panel++)
	{
		double		middle = from + (2 * panel + 1) * half;

		for (int i = 0; i < lengthof(nodes); i++)
			sum += weights[i] * (curve_at(z, (middle - half * nodes[i]) * PIECES_PER_UNIT)
								 + curve_at(z, (middle + half * nodes[i]) * PIECES_PER_UNIT));
	}
	return sum * half;
}

double
derived_mean(const Model *model, double g_min, double g_max, double m10)
{
	Sigmoid		sigmoid = model_sigmoid(model, m10);
	double		z = sigmoid.z;
	double		low = u_at(&sigmoid, g_max);
	double		high = u_at(&sigmoid, g_min);
	double		total = 0;

	if (!(high - low >= NARROWEST_BIN))
		return model_completeness(model, g_min / 2 + g_max / 2, m10);
	if (low < BEND && high > -BEND)
		total += over_bend(z, Max(low, -BEND), Min(high, BEND));
	if (high > BEND)
		total += high - Max(low, BEND) - (exp(-z * Max(low, BEND)) - exp(-z * high)) / z;
	return Max(0, Min(1, total / (high - low)));
}
