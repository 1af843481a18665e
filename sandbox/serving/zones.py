"""The time zone in which dates are shown."""

import warnings
from zoneinfo import ZoneInfo

import tzlocal


def local_zone() -> str:
    """This computer's, or UTC where it has none with a name."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return ZoneInfo(tzlocal.get_localzone_name() or "UTC").key
    except (LookupError, ValueError, OSError):
        return "UTC"
