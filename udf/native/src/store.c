#include "postgres.h"

#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/builtins.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

#include "store.h"
#include "tile.h"

static void
check_sound(bool is_sound, const char *version)
{
	if (!is_sound)
		ereport(ERROR,
				errcode(ERRCODE_DATA_CORRUPTED),
				errmsg("the table gaiasel_internal.arrays_%s is damaged", version),
				errhint("Restore it from a backup."));
}

/* Fetches the rows, but not yet their arrays, which are stored out of line. Must be followed by SPI_finish. */
static void
open_version(const char *version)
{
	const char *table;

	SPI_connect();
	table = quote_identifier(psprintf("arrays_%s", version));
	check_sound(SPI_execute(psprintf("SELECT name, numbers FROM gaiasel_internal.%s", table), true, 0) == SPI_OK_SELECT
				&& SPI_gettypeid(SPI_tuptable->tupdesc, 2) == FLOAT8ARRAYOID,
				version);
}

/* Returns 0 if the version has no such array. */
static Datum
find_array(const char *name)
{
	for (uint64 row = 0; row < SPI_processed; row++)
	{
		const char *row_name = SPI_getvalue(SPI_tuptable->vals[row], SPI_tuptable->tupdesc, 1);
		bool		is_null;
		Datum		array = SPI_getbinval(SPI_tuptable->vals[row], SPI_tuptable->tupdesc, 2, &is_null);

		if (row_name != NULL && strcmp(row_name, name) == 0 && !is_null)
			return array;
	}
	return (Datum) 0;
}

/* Reads a part of an array, and only that part from disk. SPI_finish frees the result. */
static double *
read_numbers(const char *version, const char *name, int first, int count)
{
	Datum		array = find_array(name);
	Size		bytes = count * sizeof(double);
	struct varlena *slice;

	check_sound(array != (Datum) 0, version);
	slice = PG_DETOAST_DATUM_SLICE(array, ARR_OVERHEAD_NONULLS(1) - VARHDRSZ + first * sizeof(double), bytes);
	check_sound(VARSIZE_ANY_EXHDR(slice) == bytes, version);
	/* The slice is not aligned for doubles. */
	return memcpy(palloc(bytes), VARDATA_ANY(slice), bytes);
}

void
store_read_model(const char *version, Model *model, bool *has_errors)
{
	open_version(version);
	*model = model_of(read_numbers(version, "model", 0, MODEL_PARAMETERS));
	*has_errors = find_array("errors") != (Datum) 0;
	SPI_finish();
}

double *
store_read_tile(const char *version, const char *array, uint32 tile, MemoryContext context)
{
	const double *offsets;
	double		count;
	double	   *numbers;

	CHECK_FOR_INTERRUPTS();
	open_version(version);

	offsets = read_numbers(version, "offsets", tile * SLOTS, SLOTS + 1);
	count = offsets[SLOTS] - offsets[0];
	check_sound(offsets[0] >= 0 && offsets[0] < SKY_CELLS && count >= SLOTS && count <= 1 << TILE_BITS, version);

	numbers = tile_build(context, offsets, read_numbers(version, array, (int) offsets[0], (int) count), (uint32) count);
	check_sound(numbers != NULL, version);
	SPI_finish();
	return numbers;
}
