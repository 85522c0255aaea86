#include "postgres.h"

#include "access/xact.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "maps.h"

#define MAPS_KEPT 3

Map		   *maps_latest = NULL;

static void
free_old_maps(XactEvent event, void *unused)
{
	Map		  **link = &maps_latest;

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

static Map *
open_map(const text *version)
{
	const char *name = text_to_cstring(version);
	Model		model;
	bool		has_errors;
	MemoryContext context;
	Map		   *map;

	if (strlen(name) != VERSION_LENGTH)
		ereport(ERROR,
				errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s is not the version of a map", name),
				errhint("Call the functions of schema gaiasel, which take a map's name."));
	/* This may fail, so it comes before anything that outlives the transaction. */
	store_read_model(name, &model, &has_errors);

	context = AllocSetContextCreate(TopMemoryContext, "gaiasel map", ALLOCSET_SMALL_SIZES);
	map = MemoryContextAllocZero(context, sizeof(Map));
	strlcpy(map->version, name, sizeof(map->version));
	map->context = context;
	map->model = model;
	map->last_m10 = NAN;
	map->has_errors = has_errors;
	map->next = maps_latest;
	return maps_latest = map;
}

Map *
maps_search(const text *version)
{
	for (Map **link = &maps_latest; *link != NULL; link = &(*link)->next)
	{
		Map		   *map = *link;

		if (map_has_version(map, version))
		{
			*link = map->next;
			map->next = maps_latest;
			return maps_latest = map;
		}
	}
	return open_map(version);
}
