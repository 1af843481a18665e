"""How large a roster may be, and the error for one that cannot be read."""

from engine.text import TextError

MAX_STUDENTS = 5000
MAX_ROWS = MAX_STUDENTS + 50
"""With room for a title, the headings and the other rows that are no student."""
MAX_COLUMNS = 100
"""Any further to the right are ignored: they are a gradebook's marks."""
MAX_BYTES = 5 * 1024 * 1024
MAX_UNPACKED_BYTES = 50 * 1024 * 1024

TOO_MANY_ROWS = f"This list has over {MAX_STUDENTS:,} rows. Import one class at a time."
TOO_LARGE = "This file is over 5 MB. Delete the columns of grades, or import one class at a time."


class RosterError(TextError):
    """The message says what to do."""
