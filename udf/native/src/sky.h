/*
 * From positions and source ids to NESTED HEALPix cells, of order 12 unless a function takes an order.
 * Healpix and QuickCell, in org.gaiasel.udf.internal, explain the two methods. The exact one rounds as Java's does.
 */
#ifndef GAIASEL_SKY_H
#define GAIASEL_SKY_H

#include <math.h>

#include "utils/float.h"

#define ORDER 12
#define SIDE (1 << ORDER)
#define FRACTION_BITS 20

#define LAST_SOURCE_ID ((INT64CONST(12) << 59) - 1)
#define RADIANS (M_PI / 180)
#define DEGREES (180 / M_PI)

static inline void
check_latitude(const char *what, double latitude, const char *pair)
{
	if (unlikely(fabs(latitude) > 90))
		ereport(ERROR,
				errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
				errmsg("%s %s is beyond 90 degrees; are %s swapped?", what, float8out_internal(latitude), pair));
}

static inline double
wrap_longitude(double longitude)
{
	if (likely(longitude >= 0 && longitude < 360))
		return longitude;
	longitude -= 360 * floor(longitude / 360);
	return longitude >= 0 && longitude < 360 ? longitude : 0;
}

/* Moves bit i of x to bit 2i, and bit i of y to bit 2i + 1. Both must be below 2^16. */
static inline uint32
interleave_short(uint32 x, uint32 y)
{
	uint64		both = x | (uint64) y << 32;

	both = (both | both << 8) & UINT64CONST(0x00FF00FF00FF00FF);
	both = (both | both << 4) & UINT64CONST(0x0F0F0F0F0F0F0F0F);
	both = (both | both << 2) & UINT64CONST(0x3333333333333333);
	both = (both | both << 1) & UINT64CONST(0x5555555555555555);
	return (uint32) (both | both >> 31);
}

static inline uint64
cell_in_face(int order, uint64 face, uint32 x, uint32 y)
{
	uint64		high = order > 16 ? interleave_short(x >> 16, y >> 16) : 0;

	return face << (2 * order) | high << 32 | interleave_short(x & 0xFFFF, y & 0xFFFF);
}

static inline uint64
cell_between_edges(int order, uint32 rising, uint32 falling)
{
	uint32		last = (1 << order) - 1;
	uint32		a = rising >> order;
	uint32		b = falling >> order;

	return cell_in_face(order, (Min(a, b) & 3) + 4 * (1 + a - b), falling & last, ~rising & last);
}

static inline uint64
cap_cell(int order, double quarters, double colatitude, double z)
{
	uint32		side = 1 << order;
	uint32		quarter = (uint32) quarters;
	double		across = quarters - quarter;
	double		from_pole = fabs(z) < 0.99 ? sqrt(3 * (1 - fabs(z))) : sin(colatitude) / sqrt((1 + fabs(z)) / 3);
	uint32		east = Min((uint32) (side * (across * from_pole)), side - 1);
	uint32		west = Min((uint32) (side * ((1 - across) * from_pole)), side - 1);

	return z > 0
		? cell_in_face(order, quarter, side - 1 - west, side - 1 - east)
		: cell_in_face(order, quarter + 8, east, west);
}

static pg_noinline uint64
exact_cell(int order, double ra, double dec)
{
	double		side = 1 << order;
	double		quarters = wrap_longitude(ra) * RADIANS * (2 / M_PI);
	double		colatitude = M_PI / 2 - dec * RADIANS;
	double		z = cos(colatitude);

	check_latitude("declination", dec, "ra and dec");
	if (fabs(z) > 2.0 / 3)
		return cap_cell(order, quarters, colatitude, z);
	return cell_between_edges(order,
							  (uint32) (side * (0.5 + quarters - z * 0.75)),
							  (uint32) (side * (0.5 + quarters + z * 0.75)));
}

/* 1 - cos(x), up to a right angle. */
static inline double
versine(double x)
{
	double		s = x * x;
	double		s2 = s * s;
	double		s4 = s2 * s2;
	double		low = (1 / 2.0 - s * (1 / 24.0)) + s2 * (1 / 720.0 - s * (1 / 40320.0));
	double		high = (1 / 3628800.0 - s * (1 / 479001600.0)) + s2 * (1 / 87178291200.0 - s * (1 / 20922789888000.0));

	return s * (low + s4 * (high + s4 * (1 / 6402373705728000.0)));
}

static inline double
lesser(double a, double b)
{
	return (a + b - fabs(a - b)) / 2;
}

static inline bool
is_clear_of_edges(int64 fixed_point)
{
	return ((fixed_point + 1) & ((1 << FRACTION_BITS) - 1)) > 1;
}

/*
 * Finds the cell from the quarters of a turn east of longitude 0, 1 - |sin latitude| and the latitude's sign, all of
 * which may be slightly off. Returns false if that could matter, because an edge is near.
 */
static pg_attribute_always_inline bool
quick_cell(double quarters, double below_pole, double sign, uint32 *cell)
{
	const double scale = (double) SIDE * (1 << FRACTION_BITS);
	double		width = lesser(sqrt(3 * below_pole), 1);
	double		north = copysign(lesser(0.75 * (1 - below_pole), 0.5) + (1 - width) / 2, sign);
	double		middle = (int) quarters + 0.5;
	double		east = middle + 0.5 + (quarters - middle) * width;
	int64		rising = (int64) ((east - north) * scale);
	int64		falling = (int64) ((east + north) * scale);

	*cell = cell_between_edges(ORDER, rising >> FRACTION_BITS, falling >> FRACTION_BITS);
	return is_clear_of_edges(rising) && is_clear_of_edges(falling);
}

/* Both angles must be finite. */
static pg_attribute_always_inline uint32
icrs_cell(double ra, double dec)
{
	uint32		cell;

	if (likely(ra >= 0 && ra < 360 && fabs(dec) <= 90
			   && quick_cell(ra * (1.0 / 90), versine((90 - fabs(dec)) * RADIANS), dec, &cell)))
		return cell;
	return exact_cell(ORDER, ra, dec);
}

/* Gaia's Galactic frame and ICRS each see the other's pole at this latitude, and at these longitudes. */
#define POLE_TILT (27.12825 * RADIANS)
#define GALACTIC_POLE_RA 192.85948
#define CELESTIAL_POLE_L 122.93192

/* The cell in the other frame. Both angles must be finite. */
static inline uint32
turned_cell(double longitude, double latitude, double new_pole, double old_pole)
{
	double		lon = (new_pole - wrap_longitude(longitude)) * RADIANS;
	double		lat = latitude * RADIANS;
	double		x = sin(lat) * cos(POLE_TILT) - cos(lat) * sin(POLE_TILT) * cos(lon);
	double		y = cos(lat) * sin(lon);
	double		z = sin(lat) * sin(POLE_TILT) + cos(lat) * cos(POLE_TILT) * cos(lon);
	double		turned = wrap_longitude(old_pole + atan2(y, x) * DEGREES);
	uint32		cell;

	/* Within a degree of a pole, asin loses enough digits to disagree with the quick way. */
	if (likely(fabs(z) < 0.9998 && quick_cell(turned * (1.0 / 90), 1 - fabs(z), z, &cell)))
		return cell;
	return exact_cell(ORDER, turned, asin(Max(-1, Min(1, z))) * DEGREES);
}

/* The ICRS cell of a Galactic position. */
static inline uint32
galactic_cell(double l, double b)
{
	check_latitude("Galactic latitude", b, "l and b");
	return turned_cell(l, b, CELESTIAL_POLE_L, GALACTIC_POLE_RA);
}

/* The Galactic cell of an ICRS position, whose declination has been checked. */
static inline uint32
galactic_cell_of(double ra, double dec)
{
	return turned_cell(ra, dec, GALACTIC_POLE_RA, CELESTIAL_POLE_L);
}

static inline uint32
source_cell(int64 source_id)
{
	if (unlikely(source_id < 0 || source_id > LAST_SOURCE_ID))
		ereport(ERROR,
				errcode(ERRCODE_NUMERIC_VALUE_OUT_OF_RANGE),
				errmsg("source_id %lld is outside 0 to %lld, the range of Gaia's ids",
					   (long long) source_id, (long long) LAST_SOURCE_ID));
	return (uint32) (source_id >> 35);
}

#endif
