#include "postgres.h"

#include "access/xact.h"
#include "utils/builtins.h"
#include "utils/memutils.h"
#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#endif

#include "maps.h"

#define MAPS_KEPT 3

/* The map used last, and through it the others. */
static Map *latest = NULL;

static void
free_old_maps(XactEvent event, void *unused)
{
	Map		  **link = &latest;

	if (event != XACT_EVENT_COMMIT && event != XACT_EVENT_ABORT)
		return;
	for (int i = 0; i < MAPS_KEPT && *link != NULL; i++)
		link = &(*link)->next;
	while (*link != NULL)
	{
		Map		   *old = *link;

		*link = old->next;
		MemoryContextDelete(old->context);
	}
}

void
maps_initialize(void)
{
	RegisterXactCallback(free_old_maps, NULL);
}

static pg_noinline Map *
open_map(const text *version)
{
	const char *name = text_to_cstring(version);
	Model		model;
	MemoryContext context;
	Map		   *map;

	if (strlen(name) != VERSION_LENGTH)
		ereport(ERROR,
				errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s is not the version of a map", name),
				errhint("Call the functions of schema gaiasel, which take a map's name."));
	/* This may fail, so it comes before anything that outlives the transaction. */
	store_read_model(name, &model);

	context = AllocSetContextCreate(TopMemoryContext, "gaiasel map", ALLOCSET_SMALL_SIZES);
	map = MemoryContextAllocZero(context, sizeof(Map));
	strlcpy(map->version, name, sizeof(map->version));
	map->context = context;
	map->model = model;
	map->next = latest;
	return latest = map;
}

Map *
maps_find(const text *version)
{
	if (likely(VARSIZE_ANY_EXHDR(version) == VERSION_LENGTH))
	{
		for (Map **link = &latest; *link != NULL; link = &(*link)->next)
		{
			Map		   *map = *link;

			if (memcmp(map->version, VARDATA_ANY(version), VERSION_LENGTH) != 0)
				continue;
			if (map != latest)
			{
				*link = map->next;
				map->next = latest;
				latest = map;
			}
			return map;
		}
	}
	return open_map(version);
}
