"""The peer of the likelihood benchmark. Prints its best time in seconds, then the log-likelihood.

Takes a file of big-endian doubles: eleven parameters, 40 bin centres, each patch's M10, and each patch's ratios.
"""

import sys
import timeit

import numpy as np
from numpy.typing import NDArray

Doubles = NDArray[np.float64]

PARAMETERS = 11
BINS = 40


def log_likelihood(theta: Doubles, m10: Doubles, g: Doubles, observed: Doubles) -> float:
    """Works out x, y and z once for each patch, and uses the faster of the curve's two forms."""
    past_break = np.maximum(m10 - theta[9], 0)
    x, y, z = ((a * m10 + b + (c - a) * past_break)[:, None] for a, b, c in theta[:9].reshape(3, 3))
    residuals = (observed - 1 + (1 + np.exp((x - g) * (2 / y))) ** -z).ravel()
    return float(-residuals.size * np.log(theta[10]) - residuals @ residuals / (2 * theta[10] ** 2))


def main() -> None:
    numbers = np.fromfile(sys.argv[1], ">f8").astype(float)
    theta, g, rest = np.split(numbers, [PARAMETERS, PARAMETERS + BINS])
    m10, ratios = np.split(rest, [rest.size // (BINS + 1)])
    observed = ratios.reshape(-1, BINS)
    times = timeit.repeat(lambda: log_likelihood(theta, m10, g, observed), number=1, repeat=500)
    print(min(times), log_likelihood(theta, m10, g, observed), sep="\n")


if __name__ == "__main__":
    main()
