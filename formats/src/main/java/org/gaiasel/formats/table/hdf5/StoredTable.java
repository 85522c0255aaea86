package org.gaiasel.formats.table.hdf5;

import java.util.List;
import java.util.function.Supplier;

/** A table that was found in a file. Its columns are made only if it is the one to be read. */
record StoredTable(String path, long rows, Supplier<List<Hdf5Column>> columns) {}
