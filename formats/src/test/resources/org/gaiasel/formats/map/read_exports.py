"""Prints what Python's users find in exported maps: for each file its size, then the values of some cells."""

import os
import sys

import h5py
import healpy as hp
import numpy as np
from astropy.table import Table


def main() -> None:
    os.chdir(sys.argv[1])
    for name in ["whole.fits", "mixed_even.fits", "completeness.fits"]:
        values = hp.read_map(name, nest=True)
        print(name, values.size, *values[[0, 1, 4]].round(6))
    patch = hp.read_map("patch.fits", nest=True)
    print("patch.fits", patch.size, *np.flatnonzero(patch != hp.UNSEEN))
    mixed = Table.read("mixed.fits", mask_invalid=False)
    print("mixed.fits", *mixed["UNIQ"][:4], *mixed["M10"][:4])
    with h5py.File("whole.hdf5") as file:
        print("whole.hdf5", *file["data"].shape, *file["data"][1])
    array = np.load("whole.npy")
    print("whole.npy", *array.shape, *array[4])


if __name__ == "__main__":
    main()
