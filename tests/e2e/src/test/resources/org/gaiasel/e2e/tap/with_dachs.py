"""Runs one query through pyvo, synchronously and as a job, and prints the first row of each with its first unit."""

import sys

import pyvo

service = pyvo.dal.TAPService(sys.argv[1])
for run in (service.run_sync, service.run_async):
    table = run(sys.argv[2]).to_table()
    print(table.columns[0].unit, *(float(value) for value in table[0]))
