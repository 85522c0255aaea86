"""Writes two files of simulated counts, and is the peer of the Java benchmark on them.

Takes the files of numpy_completeness.py, and a folder. For usual.csv and then for published.h5 it
prints its median time in seconds and the sum of its answers. A star's colour is G / 16.
"""

import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

import h5py
import healpy
import numpy as np
from numpy.typing import NDArray

from numpy_completeness import Doubles, completeness

Integers = NDArray[np.int64]

CELLS = 12288
G_EDGES = np.round(3 + 0.2 * np.arange(86), 6)
COLOUR_EDGES = np.round(-2.5 + 0.4 * np.arange(20), 6)
# Gaia's matrix from ICRS to Galactic coordinates.
TO_GALACTIC = np.array(
    [
        [-0.0548755604162154, -0.8734370902348850, -0.4838350155487132],
        [+0.4941094278755837, -0.4448296299600112, +0.7469822444972189],
        [-0.8676661490190047, -0.1980763734312015, +0.4559837761750669],
    ]
)
RANDOM = np.random.default_rng(1)


def counts(g: Doubles) -> tuple[Integers, Integers]:
    """Gives about as many rows as Gaia has, of which the bright ones are selected."""
    n = 1 + RANDOM.poisson(10 ** (0.3 * (g - 11) + RANDOM.normal(0, 0.5, g.size)))
    return n, RANDOM.binomial(n, 0.95 / (1 + np.exp(3 * (g - 15))))


def write_usual(file: Path) -> Doubles:
    cell, g_bin = np.indices((CELLS, 38)).reshape(2, -1)
    n, k = counts(3.25 + 0.5 * g_bin)
    header = "#{'healpix': 5, 'phot_g_mean_mag': [3, 22, 0.5]}\nhealpix_,phot_g_mean_mag_,n,k"
    np.savetxt(file, np.c_[cell, g_bin, n, k], "%d", ",", header=header, comments="")
    return ((k + 1) / (n + 2)).reshape(CELLS, 38)


def write_published(file: Path) -> Doubles:
    """Makes 95 MB of rows, as the file of DR3's radial velocities is said to have."""
    is_occupied = np.zeros((CELLS, 85, 19), bool)
    is_occupied[:, 37:, 6:10] = is_occupied[0] = True
    cell, g_bin, colour_bin = np.nonzero(is_occupied)
    n, k = counts(G_EDGES[g_bin])
    with h5py.File(file, "w") as out:
        fields = np.dtype([(name, np.int64) for name in ("ipix", "i_g", "i_c", "n", "k")])
        out["data"] = np.rec.fromarrays([cell, g_bin, colour_bin, n, k], fields)
        out["g_mid"], out["c_mid"] = G_EDGES[:-1] + 0.1, COLOUR_EDGES[:-1] + 0.2
    fractions = np.full(is_occupied.shape, np.nan)
    fractions[cell, g_bin, colour_bin] = (k + 1) / (n + 2)
    return fractions


def usual(ra: Doubles, dec: Doubles, g: Doubles, fractions: Doubles) -> Doubles:
    cell = healpy.ang2pix(32, ra, dec, nest=True, lonlat=True)
    g_bin = np.clip((2 * (g - 3)).astype(int), 0, 37)
    return np.where((g >= 3) & (g < 22), fractions[cell, g_bin], np.nan)


def published(ra: Doubles, dec: Doubles, g: Doubles, fractions: Doubles) -> Doubles:
    x, y, z = TO_GALACTIC @ healpy.ang2vec(ra, dec, lonlat=True).T
    cell = healpy.vec2pix(32, x, y, z, nest=True)
    g_bin = np.clip(np.searchsorted(G_EDGES, g, "right") - 1, 0, 84)
    colour_bin = np.searchsorted(COLOUR_EDGES, g / 16, "right") - 1
    return np.where((g >= 3) & (g < 20), fractions[cell, g_bin, colour_bin], np.nan)


def main() -> None:
    ra, dec, g = np.fromfile(sys.argv[1], ">f8").astype(float).reshape(3, -1)
    sky = np.fromfile(sys.argv[2], ">f8").astype(float)
    folder = Path(sys.argv[3])
    lookups: list[tuple[Callable[..., Doubles], Doubles]] = [
        (usual, write_usual(folder / "usual.csv")),
        (published, write_published(folder / "published.h5")),
    ]
    for look_up, fractions in lookups:
        times = []
        for _ in range(5):
            start = time.perf_counter()
            result = completeness(ra, dec, g, sky) * look_up(ra, dec, g, fractions)
            times.append(time.perf_counter() - start)
        print(statistics.median(times), np.nansum(result), sep="\n")


if __name__ == "__main__":
    main()
