"""The peer of the annotate benchmark: what an astronomer would write instead.

Takes a table in FITS or CSV, the name of its copy, and a NESTED map in FITS. It imports only what it uses.
"""

import sys

import healpy
import numpy as np

from numpy_completeness import curve


def main() -> None:
    source, target, map_file = sys.argv[1:]
    if source.endswith(".csv"):
        import pandas as pd

        stars = pd.read_csv(source)
    else:
        from astropy.table import Table

        stars = Table.read(source)
    sky = healpy.read_map(map_file, nest=True)
    ra, dec, g = (np.asarray(stars[name], float) for name in ("ra", "dec", "phot_g_mean_mag"))
    m10 = sky[healpy.ang2pix(healpy.get_nside(sky), ra, dec, nest=True, lonlat=True)]
    stars["m10"] = m10
    stars["completeness"] = curve(g, m10)
    if source.endswith(".csv"):
        stars.to_csv(target, index=False)
    else:
        stars.write(target, overwrite=True)


if __name__ == "__main__":
    main()
