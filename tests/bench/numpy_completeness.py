"""The peer of the Java benchmark. Prints its median time in seconds, then the sum of its answers.

Takes two files of big-endian doubles: ra, dec and G, one after another; and a NESTED order-7 map.
"""

import statistics
import sys
import time

import healpy
import numpy as np
from numpy.typing import NDArray

Doubles = NDArray[np.float64]

M_BREAK = 20.519369625540833
X = (0.9848761394197864, 0.6473155510230146, 0.6929084598209412)
Y = (-0.003935382139847386, 0.2230529402297744, -0.09331877468160235)
Z = (0.006144107896473064, 0.03681705933744438, 0.35140564525722895)


def completeness(ra: Doubles, dec: Doubles, g: Doubles, sky: Doubles) -> Doubles:
    return curve(g, sky[healpy.ang2pix(128, ra, dec, nest=True, lonlat=True)])


def curve(g: Doubles, m10: Doubles) -> Doubles:
    past_break = np.maximum(m10 - M_BREAK, 0)
    x, y, z = (a * m10 + b + (c - a) * past_break for a, b, c in (X, Y, Z))
    return -np.expm1(-z * np.logaddexp(0, 2 * (x - g) / y))


def main() -> None:
    ra, dec, g = np.fromfile(sys.argv[1], ">f8").astype(float).reshape(3, -1)
    sky = np.fromfile(sys.argv[2], ">f8").astype(float)
    times = []
    for _ in range(5):
        start = time.perf_counter()
        result = completeness(ra, dec, g, sky)
        times.append(time.perf_counter() - start)
    print(statistics.median(times), result.sum(), sep="\n")


if __name__ == "__main__":
    main()
