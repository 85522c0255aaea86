/* What org.gaiasel.udf.Model derives from the curve. M10 must be usable or NaN, and NaN stands for no answer. */
#ifndef GAIASEL_DERIVED_H
#define GAIASEL_DERIVED_H

#include "model.h"

/* G must be finite. */
extern double derived_error(const Model *model, double g, double m10, double m10_error);

extern double derived_limit(const Model *model, double s, double m10);

/* The magnitudes must be finite and in rising order. */
extern double derived_mean(const Model *model, double g_min, double g_max, double m10);

#endif
