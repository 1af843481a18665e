"""The book rebuilt from stored events, under the names by which the reports know it."""

from sandbox.lab.rebuilt_books import (
    DEPTH,
    QUEUE_SHOWN,
    Books,
    OpenOrder,
    PriceLevel,
    Queue,
)

__all__ = ["DEPTH", "QUEUE_SHOWN", "Books", "OpenOrder", "PriceLevel", "Queue"]
