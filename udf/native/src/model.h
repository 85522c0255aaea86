/* The formula of org.gaiasel.udf.Model. */
#ifndef GAIASEL_MODEL_H
#define GAIASEL_MODEL_H

#include <math.h>

#include "series.h"

/* ax, bx, cx, ay, by, cy, az, bz, cz, m_break */
#define MODEL_PARAMETERS 10

/* A broken line with no branch: level + slope * d + kink * |d|, where d is M10 less the break. */
typedef struct BrokenLine
{
	double		level;
	double		slope;
	double		kink;
} BrokenLine;

typedef struct Model
{
	double		m_break;
	BrokenLine	x;
	BrokenLine	y;				/* scaled so that (x - G) / y counts the pieces of a Series */
	BrokenLine	z;
} Model;

static inline BrokenLine
broken_line(const double abc[3], double m_break, double scale)
{
	return (BrokenLine) {(abc[0] * m_break + abc[1]) * scale, (abc[2] + abc[0]) / 2 * scale, (abc[2] - abc[0]) / 2 * scale};
}

static inline Model
model_of(const double parameters[MODEL_PARAMETERS])
{
	double		m_break = parameters[9];

	return (Model) {
		.m_break = m_break,
		.x = broken_line(parameters, m_break, 1),
		.y = broken_line(parameters + 3, m_break, 0.5 / PIECES_PER_UNIT),
		.z = broken_line(parameters + 6, m_break, 1),
	};
}

static inline double
line_at(const BrokenLine *line, double d)
{
	return line->level + line->slope * d + line->kink * fabs(d);
}

/* The curve at one M10. All three are NaN in a hole. */
typedef struct Sigmoid
{
	double		x;
	double		pieces_per_mag;
	double		z;
} Sigmoid;

static inline Sigmoid
model_sigmoid(const Model *model, double m10)
{
	double		d = m10 - model->m_break;

	return (Sigmoid) {line_at(&model->x, d), 1 / line_at(&model->y, d), line_at(&model->z, d)};
}

static inline bool
model_is_usable(const Model *model, double m10)
{
	double		d = m10 - model->m_break;

	return m10 >= 10 && m10 < 22.04 && line_at(&model->y, d) > 0 && line_at(&model->z, d) > 0;
}

/* The curve at u = 2 (x - G) / y, which is given in the pieces of a Series. */
static inline double
curve_at(double z, double u)
{
	/* Too large to round, or NaN. */
	if (unlikely(!(fabs(u) * (1 + z) < 1e8)))
		return u < 0 ? 0 : -expm1(-z * u / PIECES_PER_UNIT);
	return series_at(series_rise, z * (u + fabs(u)) / 2 + z * PIECES_PER_UNIT * series_at(series_bump, fabs(u)));
}

static inline double
sigmoid_at(const Sigmoid *sigmoid, double g)
{
	return curve_at(sigmoid->z, (sigmoid->x - g) * sigmoid->pieces_per_mag);
}

/* G must be finite, and M10 usable or NaN, which gives NaN. */
static inline double
model_completeness(const Model *model, double g, double m10)
{
	Sigmoid		sigmoid = model_sigmoid(model, m10);

	return sigmoid_at(&sigmoid, g);
}

#endif
