"""Prints reference tables for the real cone and map in a folder, with healpy and SciPy and nothing of gaiasel's."""

import csv
import gzip
import sys
from pathlib import Path

import healpy
import numpy as np
from scipy import integrate, stats

DATA = Path(sys.argv[1])
M10 = np.load(DATA / "m10_order6_ring.npy")
BREAK = 20.519369625540833
LINES = (
    (0.9848761394197864, 0.6473155510230146, 0.6929084598209412),
    (-0.003935382139847386, 0.2230529402297744, -0.09331877468160235),
    (0.006144107896473064, 0.03681705933744438, 0.35140564525722895),
)


def curve(g, m10):
    x, y, z = (np.where(m10 < BREAK, a * m10, c * m10 + (a - c) * BREAK) + b for a, b, c in LINES)
    return -np.expm1(-z * np.logaddexp(0, 2 * (x - g) / y))


def m10_at(ra, dec):
    return M10[healpy.ang2pix(64, ra, dec, lonlat=True)]


def show(name, rows):
    print("#", name)
    for row in rows:
        print(*("" if np.isnan(value) else repr(float(value)) for value in row), sep=",")


with gzip.open(DATA / "dr3_cone.csv.gz", "rt") as file:
    ROWS = sorted(csv.DictReader(file), key=lambda row: int(row["source_id"]))


def column(name, kind=np.float32):
    return np.array([row[name] or "nan" for row in ROWS], dtype=kind).astype(float)


ID, RA, DEC = (column(name, float) for name in ("source_id", "ra", "dec"))
G = column("phot_g_mean_mag")
S = curve(G, m10_at(RA, DEC))


def counts():
    deep = curve(21.1, m10_at(RA, DEC)) >= 0.1
    for fifths in range(96, 106):
        inside = deep & (np.round(5 * G) == fifths)
        weights = 1 / S[inside]
        with_parallax = np.isfinite(column("parallax")[inside]).sum()
        yield fifths / 5, len(weights), weights.sum(), np.sqrt((weights**2).sum()), with_parallax


def sample(name, selected, order, g_min, colour_min, counted):
    keys = np.column_stack([healpy.ang2pix(2**order, RA, DEC, nest=True, lonlat=True), g_min, colour_min])
    share = np.full(len(ROWS), np.nan)
    bins = []
    for key in np.unique(keys[counted], axis=0):
        inside = (keys == key).all(axis=1)
        n, k = inside.sum(), selected[inside].sum()
        share[inside] = (k + 1) / (n + 2)
        bins.append((*key, n, k, (k + 1) / (n + 2), *stats.beta.ppf([0.16, 0.84], k + 1, n - k + 1)))
    show("bins of " + name, bins)
    show("stars of " + name, np.column_stack([ID, share * S])[selected])


def over_bin(ra, dec, low, high):
    area, _ = integrate.quad(curve, low, high, args=(m10_at(ra, dec),), epsabs=1e-12, epsrel=1e-12, limit=200)
    return ra, dec, low, high, area / (high - low)


def over_cone(ra, dec, radius, g):
    nside = 2 ** int(np.log2(25_000 / radius))
    cells = healpy.query_disc(nside, healpy.ang2vec(ra, dec, lonlat=True), np.radians(radius))
    return ra, dec, radius, g, curve(g, M10)[healpy.vec2pix(64, *healpy.pix2vec(nside, cells))].mean()


show("counts", counts())
sample("good_ruwe", column("ruwe") < 1.4, 5, np.floor(2 * G) / 2, np.zeros_like(G), (G >= 3) & (G < 22))
COLOUR = column("bp_rp")
IN_BINS = (G >= 10) & (G < 22) & (COLOUR >= -1) & (COLOUR < 5)
sample("has_parallax", np.isfinite(column("parallax")), 3, np.floor(G), np.floor(COLOUR), IN_BINS)
show("bins of G", [over_bin(45, 0.3, 20.5, 21.5), over_bin(270.9, -30, 19.4, 19.6), over_bin(80, -69, 3, 25)])
show("cones", [over_cone(45, 0, 0.5, 21), over_cone(270.9, -30, 3, 19.7), over_cone(350, -80, 25, 21)])
