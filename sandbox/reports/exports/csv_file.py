"""The released names of `sandbox.csv_file`."""

from sandbox.csv_file import CONTENT_TYPE, write_csv

__all__ = ["CONTENT_TYPE", "write_csv"]
