"""Uses the service at TAP_URL as if it were ESA's. Run it only where no other host can be reached."""

import os
import socket
import tempfile
import unittest

import numpy as np
import pyvo
from astropy import units
from astropy.coordinates import SkyCoord
from astropy.table import MaskedColumn, Table

SERVER = os.environ["TAP_URL"].removesuffix("tap")
CENTRE = SkyCoord(45.1, 0.1, unit="deg")
# astroquery turns a position into FK5, and then calls it ICRS.
AS_SENT = SkyCoord(45.1, 0.1, unit="deg", frame="fk5")
ROWS = Table.read(os.environ["ROWS"], format="ascii.csv")
APART = SkyCoord(ROWS["ra"], ROWS["dec"], unit="deg").separation(CENTRE).deg
NEAREST_FIRST = [int(ROWS["source_id"][i]) for i in np.argsort(APART)]


class WithGaiaClass(unittest.TestCase):
    """Each test is a thing that users do."""

    def setUp(self) -> None:
        self.assertEqual([name for _, name in socket.if_nameindex()], ["lo"])
        from astroquery.gaia import GaiaClass  # noqa: PLC0415 - the import itself may call ESA

        self.gaia = GaiaClass(gaia_tap_server=SERVER, gaia_data_server=SERVER)
        self.gaia.MAIN_GAIA_TABLE = "gaiadr3.gaia_source"

    def test_cone_search_gives_the_nearest_fifty(self) -> None:
        for search in (self.gaia.cone_search, self.gaia.cone_search_async):
            for name in ("votable", "fits"):
                found = search(AS_SENT, radius=0.1 * units.deg, output_format=name).get_results()
                self.assertEqual(list(found["source_id"]), NEAREST_FIRST[:50])
                np.testing.assert_allclose(found["dist"], np.sort(APART)[:50], atol=1e-12)

    def test_query_object_takes_a_box(self) -> None:
        self.gaia.ROW_LIMIT = -1
        inside = (abs(ROWS["ra"] - 45.1) < 0.05) & (abs(ROWS["dec"] - 0.1) < 0.02)
        for query in (self.gaia.query_object, self.gaia.query_object_async):
            found = query(AS_SENT, width=0.1 * units.deg, height=0.04 * units.deg)
            self.assertCountEqual(found["source_id"], ROWS["source_id"][inside])
            self.assertEqual(found.colnames[0], "dist")

    def test_tables_are_listed(self) -> None:
        names = [table.name for table in self.gaia.load_tables(only_names=True)]
        self.assertIn("gaiadr3.gaia_source", names)
        columns = self.gaia.load_table("gaiadr3.gaia_source").columns
        self.assertIn("phot_g_mean_mag", [column.name for column in columns])

    def test_a_masked_array_is_uploaded(self) -> None:
        mask = [[False, False], [True, True], [False, True]]
        mine = Table([MaskedColumn([[1, 2], [3, 4], [5, 6]], name="a", mask=mask)])
        query = "SELECT ARRAY_ELEMENT(a, 1) AS x, ARRAY_ELEMENT(a, 2) AS y FROM tap_upload.m"
        found = self.gaia.launch_job(query, upload_resource=mine, upload_table_name="m").get_results()
        self.assertEqual((found["x"].tolist(), found["y"].tolist()), ([1, None, 5], [2, None, None]))

    def test_a_job_is_removed(self) -> None:
        job = self.gaia.launch_job_async("SELECT dummy FROM public.dual")
        url = f"{SERVER}tap/async/{job.jobid}"
        self.assertEqual(pyvo.dal.AsyncTAPJob(url).phase, "COMPLETED")
        self.gaia.remove_jobs([job.jobid])
        with self.assertRaisesRegex(pyvo.DALServiceError, "404"):
            pyvo.dal.AsyncTAPJob(url)

    def test_pyvo_searches_a_cone_and_learns_the_epoch(self) -> None:
        service = pyvo.dal.SCSService(f"{SERVER}scs/gaiadr3.gaia_source")
        found = service.search(CENTRE, radius=0.05)
        self.assertCountEqual([int(row.id) for row in found], ROWS["source_id"][APART < 0.05])
        self.assertLess(found[0].pos.separation(CENTRE).deg, 0.05)
        self.assertIn("completeness", found.fieldnames)
        system = found.votable.get_coosys_by_id(found.getdesc("ra").ref)
        self.assertEqual((system.system, system.epoch), ("ICRS", "J2016.0"))
        with self.assertRaisesRegex(pyvo.DALQueryError, "SR must be"):
            service.search(CENTRE, radius=200)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)  # astroquery saves results in the current folder
        unittest.main(warnings="ignore")
