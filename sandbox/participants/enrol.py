"""New traders who are each a firm of their own."""

import string
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product

from django.db import transaction

from sandbox.participants.models import Course, Firm, Mpid, Trader
from sandbox.rows import column_at_once

ALPHABET = string.digits + string.ascii_uppercase


def own_firm(course: Course, name: str) -> Trader:
    return own_firms(course, [name])[0]


@transaction.atomic
def own_firms(course: Course, names: Sequence[str]) -> list[Trader]:
    """A trader for each name, in order. Each firm's ETP ID is also its MPID.

    No `post_save` is sent: these rows are new, so no market knows of them yet.
    """
    mpids = new_mpids(course.pk, [(name, name) for name in names])
    return Trader.objects.bulk_create(
        Trader(course=course, name=name, mpid=mpid) for name, mpid in zip(names, mpids, strict=True)
    )


def new_mpids(course_id: int, firms: Sequence[tuple[str, str]]) -> list[Mpid]:
    """A new firm for each name and MPID, with a code as like that MPID as the course has free."""
    # Joins to one course take turns, so that no two pick the same code.
    course = Course.objects.select_for_update(no_key=True).get(pk=course_id)
    taken = {
        *column_at_once(course.mpids.all(), "code"),
        *column_at_once(course.firms.all(), "etp_id"),
    }
    codes = free_codes([code for _, code in firms], taken)
    made = Firm.objects.bulk_create(
        Firm(course=course, name=name, etp_id=code)
        for (name, _), code in zip(firms, codes, strict=True)
    )
    return Mpid.objects.bulk_create(Mpid(course=course, firm=f, code=f.etp_id) for f in made)


def free_codes(names: Sequence[str], taken: set[str]) -> Iterator[str]:
    """A different four-character code for each name, as like it as `taken` allows."""
    used = set(taken)
    candidates: dict[str, Iterator[str]] = {}
    for name in names:
        plain = unicodedata.normalize("NFKD", name).upper()
        stem = ("".join(c for c in plain if c in ALPHABET) or "FIRM")[:4].ljust(4, "X")
        code = next(c for c in candidates.setdefault(stem, _variants(stem)) if c not in used)
        used.add(code)
        yield code


def _variants(stem: str) -> Iterator[str]:
    for changed in range(len(stem) + 1):
        for ending in product(ALPHABET, repeat=changed):
            yield stem[: len(stem) - changed] + "".join(ending)
