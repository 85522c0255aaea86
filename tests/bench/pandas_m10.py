"""The pandas peer of the bulk benchmark. Prints the sum of a map's M10.

Takes a folder of gzipped CSV files, how many lines lie above their column names, and the map's order.
"""

import sys
from pathlib import Path

import pandas as pd

G = "phot_g_mean_mag"
TRANSITS = "astrometric_matched_transits"


def main() -> None:
    folder, header_lines, order = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    parts = []
    for file in sorted(folder.glob("*.gz")):
        rows = pd.read_csv(file, skiprows=header_lines, usecols=["source_id", G, TRANSITS])
        parts.append(rows[(rows[TRANSITS] <= 10) & rows[G].notna()])
    tracers = pd.concat(parts).groupby("source_id")[G].min()
    cells = tracers.groupby(tracers.index.to_numpy() >> (59 - 2 * order)).agg(["median", "size"])
    print(cells["median"][cells["size"] >= 20].sum())


if __name__ == "__main__":
    main()
