# make && make install, then `gaiasel install`. PG_CONFIG=/path/to/pg_config chooses among several servers.
EXTENSION = gaiasel_native
MODULE_big = gaiasel_native
OBJS = src/derived.o src/functions.o src/maps.o src/samples.o src/series.o src/store.o src/tile.o
DATA = gaiasel_native--1.0.sql gaiasel_native--1.0--1.1.sql gaiasel_native--1.1--1.2.sql

# A fused multiply-add would round differently from Java and SQL, and put positions on an edge in another cell.
PG_CFLAGS = -Wall -ffp-contract=off -fno-math-errno $(EXTRA_CFLAGS)
SHLIB_LINK = -lm

PG_CONFIG ?= pg_config
# Bitcode needs clang, and the JIT gains nothing by inlining these functions.
override with_llvm = no
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)

$(OBJS): $(wildcard $(srcdir)/src/*.h)
