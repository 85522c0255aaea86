/* The formula of org.gaiasel.udf.Model. */
#ifndef GAIASEL_MODEL_H
#define GAIASEL_MODEL_H

#include <math.h>

typedef struct BrokenLine
{
	double		a;
	double		b;
	double		c;
} BrokenLine;

/* Laid out as the array "model" of a version. */
typedef struct Model
{
	BrokenLine	x;
	BrokenLine	y;
	BrokenLine	z;
	double		m_break;
} Model;

/* Beyond this u, ln(1 + exp(u)) is within 1e-11 of u. */
#define STRAIGHT_FROM 25.5

static inline double
broken_line(const BrokenLine *line, double m10, double past_break)
{
	return line->a * m10 + line->b + (line->c - line->a) * past_break;
}

/* G must be finite and M10 usable. The result is within 1e-11 of the exact one. */
static inline double
model_completeness(const Model *model, double g, double m10)
{
	double		from_break = m10 - model->m_break;
	double		past_break = (from_break + fabs(from_break)) / 2;
	double		u = 2 * (broken_line(&model->x, m10, past_break) - g) / broken_line(&model->y, m10, past_break);

	return 1 - exp(-broken_line(&model->z, m10, past_break) * (u > STRAIGHT_FROM ? u : log(1 + exp(u))));
}

#endif
