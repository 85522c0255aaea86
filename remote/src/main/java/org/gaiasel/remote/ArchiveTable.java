package org.gaiasel.remote;

import java.util.List;
import java.util.Set;
import org.gaiasel.common.table.Column;
import org.jspecify.annotations.Nullable;

/**
 * A table as an archive describes it. Names are as it lists them, which is as its queries write them.
 *
 * @param name with its schema, if queries need one
 * @param columns empty if the archive did not list them
 */
public record ArchiveTable(
        String schema,
        @Nullable String schemaDescription,
        String name,
        boolean isView,
        @Nullable String description,
        List<Column> columns,
        Set<String> indexed) {}
