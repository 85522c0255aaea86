"""Reads the table of every type in each format, as Python's users would, and names the formats that came back right."""

import json
import sys
from pathlib import Path

import numpy as np
from astropy.table import Table

AWKWARD = "<a href=\"x\">'&amp;' \\n, ]]> #1"
SCALARS = {
    "short": (7, -(2**15)),
    "int": (8, -(2**31)),
    "source_id": (4295806720123456789, -(2**63)),
    "double": (0.1, 5e-324),
    "text": (AWKWARD, "x"),
    "unicode": ("ω Cen", "星"),
    "code": ("ab", "abcd"),
    "time": ("2016-01-01T12:00:00", "1999-12-31T23:59:59.123456"),
}
ARRAYS = {
    "bytes": [1, 255],
    "shorts": [1, 2, 3],
    "ints": [[1, 2, 3], [4, 5, 6]],
    "longs": [4295806720123456789],
    "point": [310.5, -27.5],
}


def check(table: Table, *, is_typed: bool) -> None:
    for name, (first, last) in SCALARS.items():
        assert (table[name][0], table[name][2]) == (first, last), table[name]
        assert table[name][1] is np.ma.masked or table[name][1] == "", table[name]
    assert np.float32(table["g"][0]) == np.float32(20.1)
    assert table["g"][2] == -np.inf
    if is_typed:
        assert table["g"].unit == "mag"
        assert table["g"].dtype.itemsize == 4
        assert table["flag"][0] and not table["flag"][2]
        for name, first in ARRAYS.items():
            assert table[name][0].tolist() == first, table[name]


def main(folder: Path) -> None:
    for name, reader in {"VOTABLE": "votable", "VOTABLE_TD": "votable", "FITS": "fits", "ECSV": "ascii.ecsv"}.items():
        check(Table.read(folder / name, format=reader), is_typed=True)
        print(name)
    for name, reader in {"CSV": "ascii.csv", "TSV": "ascii.tab"}.items():
        check(Table.read(folder / name, format=reader, encoding="utf-8"), is_typed=False)
        print(name)

    document = json.loads((folder / "JSON").read_bytes())
    columns = {column["name"]: values for column, *values in zip(document["metadata"], *document["data"], strict=True)}
    for name, (first, last) in SCALARS.items():
        assert columns[name] == [first, None, last], columns[name]
    assert columns["g"] == [20.1, None, "-Infinity"]
    assert columns["floats"][0] == [1.5, None]
    assert columns["bytes"][0] == [1, 255]
    print("JSON")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
