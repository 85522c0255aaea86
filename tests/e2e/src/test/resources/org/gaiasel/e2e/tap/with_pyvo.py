"""Uses the service at TAP_URL through pyvo."""

import io
import os
import unittest
import warnings

import pyvo
import requests
from astropy.table import Table
from astropy.utils.exceptions import AstropyWarning

MEAN = """SELECT COUNT(*) AS n, AVG(gaiasel_completeness(ra, dec, phot_g_mean_mag)) AS p
          FROM gaiadr3.gaia_source"""
AWKWARD = 'O\'Neil "the" <b>&amp; \\ α'
# The first is the Gaia source 4295806720.
STARS = Table(
    rows=[(44.996155, 0.005615, 17.6), (200.0, 10.0, 21.0)],
    names=("ra", "dec", "phot_g_mean_mag"),
)


class WithPyvo(unittest.TestCase):
    """Each test is a thing that users do."""

    def setUp(self) -> None:
        """Connect. Astropy must find no fault with any document."""
        warnings.simplefilter("ignore")
        warnings.simplefilter("error", AstropyWarning)
        warnings.filterwarnings("ignore", ".*Unknown element jobs")  # of any job list
        self.tap = pyvo.dal.TAPService(os.environ["TAP_URL"])

    def test_sync_and_async_give_the_mean_completeness(self) -> None:
        for run in (self.tap.run_sync, self.tap.run_async):
            row = run(MEAN)[0]
            self.assertEqual(row["n"], 2390)
            self.assertAlmostEqual(row["p"], 0.9236718, places=7)

    def test_an_upload_comes_back_unchanged(self) -> None:
        table = Table({"id": [4295806720123456789], AWKWARD: [AWKWARD]})
        table["id"].unit = "m"
        for run in (self.tap.run_sync, self.tap.run_async):
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # astropy cannot make an ID of the name
                back = run("SELECT * FROM TAP_UPLOAD.query", uploads={"query": table})
            self.assertEqual(back.fieldnames, ("id", AWKWARD))
            self.assertEqual(list(back.to_table()[0]), list(table[0]))
            self.assertEqual(back.to_table()["id"].unit, "m")

    def test_a_csv_upload_is_read_by_its_content(self) -> None:
        file = io.BytesIO(b"\xef\xbb\xbfra;dec\r\n310,5;-27,5\r\n")
        query = "SELECT ivo_healpix_index(7, ra, dec) AS cell FROM TAP_UPLOAD.t"
        rows = self.tap.run_sync(query, uploads={"t": file})
        self.assertEqual(rows[0]["cell"], 193241)

    def test_tables_and_limits_are_listed(self) -> None:
        columns = self.tap.tables["gaiadr3.gaia_source"].columns
        ra = next(column for column in columns if column.name == "ra")
        self.assertEqual((ra.unit, ra.datatype.content), ("deg", "double"))
        self.assertEqual(self.tap.maxrec, 100_000_000)
        self.assertTrue(self.tap.available)

    def test_a_mistake_is_explained(self) -> None:
        query = "SELECT paralax FROM gaiadr3.gaia_source"
        advice = "line 1, column 8.*parallax"
        with self.assertRaisesRegex(pyvo.dal.DALQueryError, advice):
            self.tap.run_sync(query)

        # pyvo 1.2 raises only "Query Error" for a job, whatever the service says.
        job = self.tap.submit_job(query).run().wait()
        self.assertRaises(pyvo.dal.DALQueryError, job.raise_if_error)
        self.assertRegex(requests.get(job.url + "/error", timeout=60).text, advice)

    def test_a_job_can_be_changed_listed_and_deleted(self) -> None:
        job = self.tap.submit_job("SELECT nothing yet")
        job.query = MEAN
        job.execution_duration = 30
        self.assertIn(job.job_id, [each.jobid for each in self.tap.get_job_list()])
        self.assertEqual(job.run().wait().fetch_result()[0]["n"], 2390)
        job.delete()

    def test_every_example_runs_and_finds_rows(self) -> None:
        self.assertEqual(len(self.tap.examples), 11)
        for example in self.tap.examples:
            with self.subTest(example["QUERY"]):
                rows = self.tap.run_sync(example["QUERY"], uploads={"t1": STARS})
                self.assertGreater(len(rows), 0)

    def test_the_weighting_example_has_its_floor(self) -> None:
        """Without the floor, the sum for this cone is 4.1 million."""
        (example,) = (e for e in self.tap.examples if "n_corrected" in e["QUERY"])
        counts = example.execute().to_table()
        self.assertEqual(counts["n_seen"].sum(), 2292)
        self.assertAlmostEqual(counts["n_corrected"].sum(), 2515, delta=0.5)


if __name__ == "__main__":
    unittest.main()
