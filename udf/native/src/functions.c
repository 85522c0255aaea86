/* What SQL calls. A function of a map takes its version, then a place, then perhaps a magnitude. NaN stands for NULL. */
#include "postgres.h"

#include "fmgr.h"
#include "utils/array.h"

#include "derived.h"
#include "fraction.h"
#include "maps.h"
#include "sky.h"

PG_MODULE_MAGIC;

/* Stands for a place that is NULL, NaN or infinite. */
#define NOWHERE PG_UINT32_MAX

PGDLLEXPORT void _PG_init(void);

void
_PG_init(void)
{
	series_initialize();
	maps_initialize();
	samples_initialize();
}

static inline bool
is_finite_argument(FunctionCallInfo fcinfo, int n)
{
	return !PG_ARGISNULL(n) && isfinite(PG_GETARG_FLOAT8(n));
}

static inline bool
has_position(FunctionCallInfo fcinfo)
{
	return is_finite_argument(fcinfo, 1) && is_finite_argument(fcinfo, 2);
}

static inline uint32
icrs_argument(FunctionCallInfo fcinfo)
{
	return has_position(fcinfo) ? icrs_cell(PG_GETARG_FLOAT8(1), PG_GETARG_FLOAT8(2)) : NOWHERE;
}

static inline uint32
galactic_argument(FunctionCallInfo fcinfo)
{
	return has_position(fcinfo) ? galactic_cell(PG_GETARG_FLOAT8(1), PG_GETARG_FLOAT8(2)) : NOWHERE;
}

static inline uint32
source_argument(FunctionCallInfo fcinfo)
{
	return PG_ARGISNULL(1) ? NOWHERE : source_cell(PG_GETARG_INT64(1));
}

static inline Datum
number_or_null(FunctionCallInfo fcinfo, double number)
{
	if (isnan(number))
		PG_RETURN_NULL();
	PG_RETURN_FLOAT8(number);
}

static inline Datum
m10_in(FunctionCallInfo fcinfo, uint32 cell)
{
	if (PG_ARGISNULL(0) || cell == NOWHERE)
		PG_RETURN_NULL();
	return number_or_null(fcinfo, map_m10(maps_find(PG_GETARG_DATUM(0)), cell));
}

static pg_attribute_always_inline Datum
completeness_in(FunctionCallInfo fcinfo, uint32 cell, int g_argument)
{
	Map		   *map;

	if (PG_ARGISNULL(0) || cell == NOWHERE || !is_finite_argument(fcinfo, g_argument))
		PG_RETURN_NULL();
	map = maps_find(PG_GETARG_DATUM(0));
	return number_or_null(fcinfo, sigmoid_at(map_sigmoid(map, cell), PG_GETARG_FLOAT8(g_argument)));
}

PG_FUNCTION_INFO_V1(gaiasel_native_completeness);
Datum
gaiasel_native_completeness(PG_FUNCTION_ARGS)
{
	return completeness_in(fcinfo, icrs_argument(fcinfo), 3);
}

PG_FUNCTION_INFO_V1(gaiasel_native_completeness_by_id);
Datum
gaiasel_native_completeness_by_id(PG_FUNCTION_ARGS)
{
	return completeness_in(fcinfo, source_argument(fcinfo), 2);
}

PG_FUNCTION_INFO_V1(gaiasel_native_completeness_galactic);
Datum
gaiasel_native_completeness_galactic(PG_FUNCTION_ARGS)
{
	return completeness_in(fcinfo, galactic_argument(fcinfo), 3);
}

PG_FUNCTION_INFO_V1(gaiasel_native_m10);
Datum
gaiasel_native_m10(PG_FUNCTION_ARGS)
{
	return m10_in(fcinfo, icrs_argument(fcinfo));
}

PG_FUNCTION_INFO_V1(gaiasel_native_m10_by_id);
Datum
gaiasel_native_m10_by_id(PG_FUNCTION_ARGS)
{
	return m10_in(fcinfo, source_argument(fcinfo));
}

static inline double
real_argument(FunctionCallInfo fcinfo, int n)
{
	return PG_ARGISNULL(n) ? NAN : PG_GETARG_FLOAT8(n);
}

PG_FUNCTION_INFO_V1(gaiasel_native_completeness_error);
Datum
gaiasel_native_completeness_error(PG_FUNCTION_ARGS)
{
	uint32		cell = icrs_argument(fcinfo);
	Map		   *map;

	if (PG_ARGISNULL(0) || cell == NOWHERE || !is_finite_argument(fcinfo, 3))
		PG_RETURN_NULL();
	map = maps_find(PG_GETARG_DATUM(0));
	return number_or_null(fcinfo, derived_error(&map->model, PG_GETARG_FLOAT8(3), map_m10(map, cell), map_m10_error(map, cell)));
}

PG_FUNCTION_INFO_V1(gaiasel_native_limiting_magnitude);
Datum
gaiasel_native_limiting_magnitude(PG_FUNCTION_ARGS)
{
	uint32		cell = icrs_argument(fcinfo);
	Map		   *map;

	if (PG_ARGISNULL(0) || cell == NOWHERE)
		PG_RETURN_NULL();
	map = maps_find(PG_GETARG_DATUM(0));
	return number_or_null(fcinfo, derived_limit(&map->model, real_argument(fcinfo, 3), map_m10(map, cell)));
}

PG_FUNCTION_INFO_V1(gaiasel_native_mean_completeness);
Datum
gaiasel_native_mean_completeness(PG_FUNCTION_ARGS)
{
	uint32		cell = icrs_argument(fcinfo);
	double		g_min = real_argument(fcinfo, 3);
	double		g_max = real_argument(fcinfo, 4);
	Map		   *map;

	if (PG_ARGISNULL(0) || !isfinite(g_min) || !isfinite(g_max))
		PG_RETURN_NULL();
	if (g_min > g_max)
		ereport(ERROR,
				errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
				errmsg("g_min %s is above g_max %s; are they swapped?", float8out_internal(g_min), float8out_internal(g_max)));
	if (cell == NOWHERE)
		PG_RETURN_NULL();
	map = maps_find(PG_GETARG_DATUM(0));
	return number_or_null(fcinfo, derived_mean(&map->model, g_min, g_max, map_m10(map, cell)));
}

/* Takes an order and a position. It is STRICT. */
PG_FUNCTION_INFO_V1(gaiasel_native_healpix_index);
Datum
gaiasel_native_healpix_index(PG_FUNCTION_ARGS)
{
	int32		order = PG_GETARG_INT32(0);

	if (!has_position(fcinfo))
		PG_RETURN_NULL();
	if (order < 0 || order > 29)
		ereport(ERROR, errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE), errmsg("HEALPix order %d is outside 0 to 29", order));
	if (order <= ORDER)
		PG_RETURN_INT64(icrs_argument(fcinfo) >> 2 * (ORDER - order));
	PG_RETURN_INT64(exact_cell(order, PG_GETARG_FLOAT8(1), PG_GETARG_FLOAT8(2)));
}

/* Takes the parameters of a model, G and M10. It is STRICT. */
PG_FUNCTION_INFO_V1(gaiasel_native_curve);
Datum
gaiasel_native_curve(PG_FUNCTION_ARGS)
{
	ArrayType  *parameters = PG_GETARG_ARRAYTYPE_P(0);
	Model		model;

	if (ARR_NDIM(parameters) != 1 || ARR_HASNULL(parameters) || ARR_DIMS(parameters)[0] != MODEL_PARAMETERS)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("a model has %d parameters", MODEL_PARAMETERS));
	model = model_of((const double *) ARR_DATA_PTR(parameters));
	if (!isfinite(PG_GETARG_FLOAT8(1)) || !model_is_usable(&model, PG_GETARG_FLOAT8(2)))
		PG_RETURN_NULL();
	return number_or_null(fcinfo, model_completeness(&model, PG_GETARG_FLOAT8(1), PG_GETARG_FLOAT8(2)));
}

static inline bool
flag_argument(FunctionCallInfo fcinfo, int n)
{
	return !PG_ARGISNULL(n) && PG_GETARG_BOOL(n);
}

/* Takes sample, by_id, cell, ra, dec, g, has_colour, colour and wants_error. It leaves every mistake to SQL, as NULL. */
PG_FUNCTION_INFO_V1(gaiasel_native_sample);
Datum
gaiasel_native_sample(PG_FUNCTION_ARGS)
{
	const Sample *sample = PG_ARGISNULL(0) ? NULL : samples_find(PG_GETARG_TEXT_PP(0));
	bool		by_id = flag_argument(fcinfo, 1);
	double		ra = real_argument(fcinfo, 3);
	double		dec = real_argument(fcinfo, 4);
	int			g_bin;
	uint32		cell;

	if (sample == NULL || (by_id && sample->is_galactic) || flag_argument(fcinfo, 6) != (sample->colour_edges.count > 0))
		PG_RETURN_NULL();
	if (by_id ? PG_ARGISNULL(2) : !isfinite(ra) || !isfinite(dec))
		PG_RETURN_FLOAT8(NAN);
	if (!by_id)
		check_latitude("declination", dec, "ra and dec");
	g_bin = bin_of(sample->g_edges, real_argument(fcinfo, 5));
	if (g_bin < 0)
		PG_RETURN_FLOAT8(NAN);
	cell = by_id ? (uint32) PG_GETARG_INT64(2) : sample->is_galactic ? galactic_cell_of(ra, dec) : icrs_cell(ra, dec);
	if (!(by_id ? footprint_holds_cell(sample, cell) : footprint_holds(sample, cell, ra, dec)))
		PG_RETURN_FLOAT8(NAN);
	PG_RETURN_FLOAT8(sample_value(sample, cell, g_bin, real_argument(fcinfo, 7), flag_argument(fcinfo, 8)));
}
