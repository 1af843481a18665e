"""The released names of `sandbox.cells`."""

from sandbox.cells import Cell, Number, Row, Table, dollars, looks_like_formula

__all__ = ["Cell", "Number", "Row", "Table", "dollars", "looks_like_formula"]
