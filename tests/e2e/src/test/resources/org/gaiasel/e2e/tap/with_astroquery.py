"""Uses the service at TAP_URL through astroquery's TapPlus."""

import os
import tempfile
import unittest

from astropy.table import Table
from astroquery.utils.tap.core import TapPlus
from requests import HTTPError

MEAN = """SELECT COUNT(*) AS n, AVG(gaiasel_completeness(ra, dec, phot_g_mean_mag)) AS p
          FROM gaiadr3.gaia_source"""


class WithAstroquery(unittest.TestCase):
    """Each test is a thing that users do."""

    def setUp(self) -> None:
        self.tap = TapPlus(url=os.environ["TAP_URL"])
        self.launchers = (self.tap.launch_job, self.tap.launch_job_async)

    def test_sync_and_async_give_the_mean_completeness_in_each_format(self) -> None:
        for launch in self.launchers:
            for name in ("votable", "votable_plain", "csv", "fits"):
                with self.subTest(name):
                    row = launch(MEAN, output_format=name).get_results()[0]
                    self.assertEqual(row["n"], 2390)
                    self.assertAlmostEqual(row["p"], 0.9236718, places=7)

    def test_an_upload_is_crossmatched(self) -> None:
        stars = Table({"ra": [44.996155, 200.0], "dec": [0.005615, 10.0]})
        query = """SELECT g.source_id FROM tap_upload.stars s JOIN gaiadr3.gaia_source g
                   ON 1 = CONTAINS(POINT('ICRS', g.ra, g.dec),
                                   CIRCLE('ICRS', s.ra, s.dec, 1./3600))"""
        for launch in self.launchers:
            job = launch(query, upload_resource=stars, upload_table_name="stars")
            self.assertEqual(list(job.get_results()["source_id"]), [4295806720])

    def test_tables_are_listed(self) -> None:
        for only_names in (False, True):
            names = [t.name for t in self.tap.load_tables(only_names=only_names)]
            self.assertIn("gaiadr3.gaia_source", names)
        columns = self.tap.load_table("gaiasel.m10_hpx7").columns
        self.assertEqual([column.name for column in columns], ["hpx", "m10"])

    def test_a_mistake_is_explained(self) -> None:
        for launch in self.launchers:
            with self.assertRaisesRegex(HTTPError, "line 1, column .*parallax"):
                launch("SELECT paralax FROM gaiadr3.gaia_source").get_results()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)  # astroquery saves errors in the current folder
        unittest.main(warnings="ignore")
