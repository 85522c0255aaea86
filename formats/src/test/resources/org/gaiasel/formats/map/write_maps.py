"""Saves one map of order 7, whose NESTED cell i holds 20 + i / 2^18, in the ways that Python's users do."""

import os
import sys

import h5py
import healpy as hp
import numpy as np
from astropy.table import Table

NSIDE = 128
CELLS = np.arange(12 * NSIDE**2)
NESTED = 20 + CELLS / 2**18  # exact in float32 too
RING = hp.reorder(NESTED, n2r=True)
ROWS = np.column_stack([np.full(CELLS.size, 7), CELLS, NESTED])


def write_hdf5(name: str, dataset: str, data: np.ndarray, compression: str | None = None) -> None:
    with h5py.File(name, "w") as file:
        file.create_dataset(dataset, data=data, compression=compression)


def write_whole_maps() -> None:
    write_hdf5("published.hdf5", "data", ROWS)
    write_hdf5("compressed.hdf5", "m10", ROWS.astype(">f4"), "gzip")
    write_hdf5("bare_ring.hdf5", "map", RING)
    np.save("rows.npy", ROWS)
    np.save("fortran.npy", np.asfortranarray(ROWS).astype(">f4"))
    np.save("transposed.npy", np.ascontiguousarray(ROWS.T))
    np.save("bare_ring.npy", RING)
    np.savetxt("savetxt.txt", ROWS)
    np.savetxt("savetxt_header.csv", ROWS[:, [1, 0, 2]], delimiter=",", header="cell,order,M10")
    np.savetxt("bare_ring.txt", RING)
    hp.write_map("ring.fits", RING, dtype=np.float32)
    hp.write_map("nested.fits.gz", NESTED, nest=True, coord="C", dtype=np.float64, fits_IDL=False)
    hp.write_map("mislabelled.fits", NESTED, dtype=np.float64)
    Table({"UNIQ": (4 * 4**7 + CELLS)[::-1], "M10": NESTED[::-1]}).write("uniq.fits")


def write_others() -> None:
    holed = RING.copy()
    holed[hp.nest2ring(NSIDE, [5, 6])] = [hp.UNSEEN, np.nan]
    hp.write_map("holes.fits", holed, dtype=np.float32)
    hp.write_map("partial.fits", np.where(RING < 20 + 100 / 2**18, RING, hp.UNSEEN), partial=True, dtype=np.float64)

    # M10 rises with declination, on a Galactic grid.
    lon, lat = hp.pix2ang(64, np.arange(12 * 64**2), lonlat=True)
    _, dec = hp.Rotator(coord="GC")(lon, lat, lonlat=True)
    hp.write_map("galactic.fits", 21 + dec / 100, coord="G", dtype=np.float64)
    hp.write_map("ecliptic.fits", np.full(12, 21.0), coord="E", dtype=np.float64)
    hp.write_map("completeness.fits", np.linspace(0, 1, 48), column_names=["S"], dtype=np.float64)
    np.save("counts.npy", np.arange(12))
    np.save("image.npy", np.zeros((4, 5)))


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    write_whole_maps()
    write_others()
