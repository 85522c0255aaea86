"""Wrote the files beside it, with astropy 8.0, h5py 3.16, pandas 3.0, PyTables, pyarrow 25, openpyxl and XlsxWriter.

The stars are invented. Run it in this folder.
"""

import datetime

import numpy as np
import pyarrow as pa

IDS = [4295806720123456789, 34361129088, 5929246508730155392]
RA = [45.125, 310.5, 0.25]
DEC = [-0.5, 27.25, 89.0]
NAMES = ["Alpha Cen", "Vega", "HD 7"]
G = np.ma.array([17.5, 20.75, 21.0], mask=[False, True, False])
SEEN = np.array(["2016-01-31T12:00:00", "NaT", "1969-12-31T23:59:59"], dtype="datetime64[ns]")
STARS = {"source_id": IDS, "ra": RA, "dec": DEC, "phot_g_mean_mag": G, "name": NAMES}


def with_astropy() -> None:
    from astropy.coordinates import SkyCoord
    from astropy.io import fits
    from astropy.table import QTable, Table

    table = Table(STARS, units={"ra": "deg", "dec": "deg", "phot_g_mean_mag": "mag"})
    table["ra"].description = "Right ascension, in words that are long enough to need a second comment card"
    for ending in ["ecsv", "fits"]:
        table.write(f"astropy-mask.{ending}", serialize_method="data_mask", overwrite=True)
    table.write("astropy-mask.hdf5", path="a/stars", serialize_meta=True, compression=True, overwrite=True)
    table.write("astropy-mask.parquet", overwrite=True)
    QTable(table).write("astropy-quantity.ecsv", serialize_method="data_mask", overwrite=True)
    table["ra"].description = "Right ascension"
    for kind in ["mrt", "ipac", "rdb"]:
        table.write(f"astropy.{kind}", format=f"ascii.{kind}", overwrite=True)
    spectra = Table({"flux": np.ma.array([[1.5, 2.5], [3.5, 4.5]], mask=[[False, True], [False, False]])})
    spectra.write("astropy-arrays.hdf5", path="data", serialize_meta=True, overwrite=True)
    old = Table({"coord": SkyCoord(RA, DEC, unit="deg", frame="fk4")})
    for ending in ["fits", "parquet"]:
        old.write(f"astropy-fk4.{ending}", overwrite=True)
    old.write("astropy-fk4.hdf5", path="data", serialize_meta=True, overwrite=True)
    other = fits.BinTableHDU(Table({"n": [7]}), name="LOG")
    fits.HDUList([fits.PrimaryHDU(), other, fits.BinTableHDU(table, name="STARS")]).writeto("two.fits", overwrite=True)


def with_h5py() -> None:
    import h5py

    with h5py.File("h5py.hdf5", "w") as file:
        file.create_dataset("log", data=np.array([(7, (1.5, 2))], dtype=[("n", ">u2"), ("at", "f2,i1")]))
        group = file.create_group("stars")
        for name, values in {"source_id": IDS, "ra": RA, "dec": DEC, "phot_g_mean_mag": G.filled(np.nan)}.items():
            group.create_dataset(name, data=values, chunks=(2,), compression="gzip", shuffle=True)
        group.create_dataset("name", data=NAMES, dtype=h5py.string_dtype())
        group["ra"].attrs["unit"] = "deg"
        group["velocity"] = np.arange(9.0).reshape(3, 3)
        group["edges"] = [1, 2]
        group["elsewhere"] = h5py.ExternalLink("astropy-mask.hdf5", "/a/stars")


def with_pandas() -> None:
    import pandas as pd

    frame = pd.DataFrame(STARS).assign(seen=SEEN, kind=pd.Categorical(["K", None, "M"]), is_near=[True, False, True])
    frame.to_hdf("pandas-table.hdf5", key="stars", format="table", data_columns=["dec"], complevel=5, mode="w")
    frame.set_index("source_id").to_hdf("pandas-table.hdf5", key="indexed", format="table", complevel=5, index=False)
    frame.drop(columns=["name", "kind"]).to_hdf("pandas-fixed.hdf5", key="stars", mode="w")


def with_pyarrow() -> None:
    import pyarrow.parquet as pq

    columns = {
        "seen": pa.array(SEEN),
        "flags": [["a", 'b "c"'], None, []],
        "grid": [[[1.5], [], [2.5, 3.5]], None, []],
        "half": np.array([0.5, np.nan, -2], dtype="f2"),
    }
    pq.write_table(pa.table(columns), "pyarrow.parquet", use_deprecated_int96_timestamps=True)


def with_spreadsheets() -> None:
    import openpyxl
    import xlsxwriter

    rows = list(zip([str(number) for number in IDS], RA, DEC, G.tolist(), NAMES, strict=True))
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Stars")
    for row in [["My targets"], [], list(STARS), [None, "deg", "deg", "mag"], *rows, ["Total", None, None, 3]]:
        sheet.append(row)
    times = book.create_sheet("2016")
    times.append(["ra", "dec", "seen", "is_near"])
    times.append([datetime.time(3, 0, 30), "-00:30:00", datetime.datetime.fromisoformat("2016-01-31T12:00"), True])
    book.save("openpyxl.xlsx")
    book["Sheet"].append(["Made for the referee"])
    book.save("openpyxl-cover.xlsx")
    with xlsxwriter.Workbook("xlsxwriter.xlsx") as other:
        for name, table in {"text": rows, "numbers": [(float(IDS[0]), *rows[0][1:])]}.items():
            page = other.add_worksheet(name)
            for number, row in enumerate([list(STARS), *table]):
                page.write_row(number + 1, 1, row)


def like_vaex() -> None:
    """Follows vaex 4's hdf5/writer.py, with h5py: this file is not vaex's own."""
    import h5py

    with h5py.File("like-vaex.hdf5", "w") as file:
        columns = file.create_group("table/columns")
        columns.attrs["column_order"] = ",".join([*STARS, "n", "seen"])
        for name, values in {"source_id": IDS, "ra": RA, "dec": DEC, "phot_g_mean_mag": G.data, "n": [1, 2, 3]}.items():
            columns[f"{name}/data"] = values
        columns["ra"].attrs["unit"] = "deg"
        columns["phot_g_mean_mag/mask"] = G.mask
        columns["n/null_bitmap"] = np.array([0b101], dtype="u1")
        columns["name/data"] = np.frombuffer("".join(NAMES).encode(), dtype="S1")
        columns["name/indices"] = np.cumsum([0, *map(len, NAMES)], dtype="i4")
        columns["seen/data"] = SEEN.view("i8")
        columns["seen/data"].attrs["dtype"] = SEEN.dtype.name


for write in [with_astropy, with_h5py, with_pandas, with_pyarrow, with_spreadsheets, like_vaex]:
    write()
