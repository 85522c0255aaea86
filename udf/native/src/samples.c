#include "postgres.h"

#include "access/xact.h"
#include "catalog/pg_type.h"
#include "executor/spi.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"

#include "samples.h"

#define SAMPLES_KEPT 3

typedef struct SampleName
{
	struct SampleName *next;
	const Sample *sample;
	Size		length;
	char		bytes[FLEXIBLE_ARRAY_MEMBER];
} SampleName;

/* The sample whose name was looked up last, and through it the others. */
static Sample *latest = NULL;

/* The names that were looked up under one snapshot, and enough of that snapshot to tell that another sees more. */
static SampleName *names = NULL;
static SnapshotData names_snapshot;

static void
forget_names(void)
{
	while (names != NULL)
	{
		SampleName *old = names;

		names = old->next;
		pfree(old);
	}
}

static void
free_old_samples(XactEvent event, void *unused)
{
	Sample	  **link = &latest;

	if (event != XACT_EVENT_COMMIT && event != XACT_EVENT_ABORT)
		return;
	forget_names();
	for (int i = 0; i < SAMPLES_KEPT && *link != NULL; i++)
		link = &(*link)->next;
	while (*link != NULL)
	{
		Sample	   *old = *link;

		*link = old->next;
		MemoryContextDelete(old->context);
	}
}

void
samples_initialize(void)
{
	RegisterXactCallback(free_old_samples, NULL);
}

static void
check_sound(bool is_sound)
{
	if (!is_sound)
		ereport(ERROR,
				errcode(ERRCODE_DATA_CORRUPTED),
				errmsg("the table gaiasel_internal.sample_indexes is damaged"),
				errhint("Define or load the sample again."));
}

/* Runs a query of one parameter, and returns whether it gave a row. */
static bool
select_row(const char *query, const text *parameter)
{
	Oid			type = TEXTOID;
	Datum		value = PointerGetDatum(parameter);

	check_sound(SPI_execute_with_args(query, 1, &type, &value, NULL, true, 1) == SPI_OK_SELECT);
	return SPI_processed > 0;
}

/* Returns 0 for NULL. */
static Datum
column(const char *name, Oid type)
{
	int			number = SPI_fnumber(SPI_tuptable->tupdesc, name);
	bool		is_null;
	Datum		value;

	check_sound(number > 0 && SPI_gettypeid(SPI_tuptable->tupdesc, number) == type);
	value = SPI_getbinval(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, number, &is_null);
	return is_null ? 0 : value;
}

/* Copies an array into the current context, and returns its elements. */
static const void *
elements(const char *name, Oid type, int *count)
{
	Datum		value = column(name, type);
	ArrayType  *array = value == 0 ? NULL : DatumGetArrayTypePCopy(value);

	check_sound(array == NULL || (ARR_NDIM(array) <= 1 && !ARR_HASNULL(array)));
	*count = array == NULL || ARR_NDIM(array) == 0 ? 0 : ARR_DIMS(array)[0];
	return *count == 0 ? NULL : ARR_DATA_PTR(array);
}

static Longs
longs(const char *name)
{
	int			count;
	const int64 *at = elements(name, INT8ARRAYOID, &count);

	return (Longs) {count, at};
}

static Doubles
doubles(const char *name)
{
	int			count;
	const double *at = elements(name, FLOAT8ARRAYOID, &count);

	return (Doubles) {count, at};
}

static Sample *
read_sample(const char *version)
{
	/* It belongs to SPI's context until it is whole, so that an error frees it. */
	MemoryContext context = AllocSetContextCreate(CurrentMemoryContext, "gaiasel sample", ALLOCSET_SMALL_SIZES);
	MemoryContext before;
	Sample	   *sample = MemoryContextAllocZero(context, sizeof(Sample));

	check_sound(select_row("SELECT * FROM gaiasel_internal.sample_indexes WHERE version OPERATOR(pg_catalog.=) $1",
						   cstring_to_text(version)));
	before = MemoryContextSwitchTo(context);
	strlcpy(sample->version, version, sizeof(sample->version));
	sample->context = context;
	sample->is_galactic = DatumGetBool(column("is_galactic", BOOLOID));
	sample->is_hierarchical = DatumGetBool(column("is_hierarchical", BOOLOID));
	sample->g_edges = doubles("g_edges");
	sample->colour_edges = doubles("colour_edges");
	sample->cone = doubles("cone");
	sample->footprint = longs("footprint");
	sample->steps = longs("steps");
	sample->nodes = longs("nodes");
	sample->parents = longs("parents");
	sample->g_spans = longs("g_spans");
	sample->colour_spans = longs("colour_spans");
	sample->pairs = longs("pairs");
	MemoryContextSwitchTo(before);
	check_sound(sample->g_edges.count >= 2 && sample->colour_edges.count != 1
				&& (sample->cone.count == 0 || sample->cone.count == 3));
	MemoryContextSetParent(context, TopMemoryContext);
	return sample;
}

static Sample *
find_version(const char *version)
{
	Sample	   *sample = NULL;

	check_sound(strlen(version) == VERSION_LENGTH);
	for (Sample **link = &latest; *link != NULL; link = &(*link)->next)
		if (strcmp((*link)->version, version) == 0)
		{
			sample = *link;
			*link = sample->next;
			break;
		}
	if (sample == NULL)
		sample = read_sample(version);
	sample->next = latest;
	return latest = sample;
}

static pg_noinline const Sample *
look_up(const text *name)
{
	Size		length = VARSIZE_ANY_EXHDR(name);
	const Sample *sample = NULL;
	SampleName *entry;

	SPI_connect();
	if (select_row("SELECT version FROM gaiasel_internal.sample_versions WHERE sample OPERATOR(pg_catalog.=) $1", name))
		sample = find_version(SPI_getvalue(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, 1));
	SPI_finish();

	entry = MemoryContextAlloc(TopMemoryContext, offsetof(SampleName, bytes) + length);
	entry->sample = sample != NULL && sample->steps.count > 0 ? sample : NULL;
	entry->length = length;
	memcpy(entry->bytes, VARDATA_ANY(name), length);
	entry->next = names;
	names = entry;
	return entry->sample;
}

const Sample *
samples_find(const text *name)
{
	Snapshot	now = GetActiveSnapshot();
	Size		length = VARSIZE_ANY_EXHDR(name);

	/* A commit either raises xmax or takes a transaction off the list of those that are running. */
	if (unlikely(now->xmax != names_snapshot.xmax || now->xcnt != names_snapshot.xcnt
				 || now->subxcnt != names_snapshot.subxcnt || now->curcid != names_snapshot.curcid))
	{
		forget_names();
		names_snapshot = *now;
	}
	for (const SampleName *entry = names; entry != NULL; entry = entry->next)
		if (entry->length == length && memcmp(entry->bytes, VARDATA_ANY(name), length) == 0)
			return entry->sample;
	return look_up(name);
}
