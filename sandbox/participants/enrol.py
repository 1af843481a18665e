"""New traders who are each a firm of their own."""

import string
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product

from django.db import transaction
from django.db.models import Q

from sandbox.participants.models import Course, Firm, Mpid, Trader
from sandbox.storage.bulk import insert_all
from sandbox.storage.prepared import prepared_rows
from sandbox.storage.rows import rows_at_once

ALPHABET = string.digits + string.ascii_uppercase
_LOOKS = str.maketrans("01", "OI")


def own_firm(course: Course, name: str, market_id: int | None = None) -> Trader:
    return own_firms(course, [name], market_id)[0]


@transaction.atomic
def own_firms(course: Course, names: Sequence[str], market_id: int | None = None) -> list[Trader]:
    """A trader for each name, in order. Each firm's ETP ID is also its MPID.

    No `post_save` is sent: these rows are new, so no market knows of them yet.
    """
    mpids = new_mpids(course.pk, [(name, name) for name in names], market_id)
    return insert_all(
        Trader(course=course, market_id=market_id, name=name, mpid=mpid)
        for name, mpid in zip(names, mpids, strict=True)
    )


@transaction.atomic(savepoint=False)
def new_mpids(
    course_id: int,
    firms: Sequence[tuple[str, str]],
    market_id: int | None = None,
    taken: set[str] | None = None,
) -> list[Mpid]:
    """A new firm for each name and MPID, with a code as like that MPID as is free.

    The firms are the course's, or with `market_id` that market's, whose row the caller has locked.
    They avoid the codes in `taken`: by default, the course's and that market's.
    """
    if market_id is None:  # take turns, so that no two pick the same code
        Course.objects.select_for_update(no_key=True).get(pk=course_id)
    if taken is None:
        taken = firm_codes(Q(course=course_id, market=None) | Q(market=market_id or 0))
    codes = free_codes([code for _, code in firms], taken)
    home = {"course_id": course_id, "market_id": market_id}
    made = insert_all(
        Firm(name=name, etp_id=code, **home) for (name, _), code in zip(firms, codes, strict=True)
    )
    return insert_all(Mpid(firm=firm, code=firm.etp_id, **home) for firm in made)


_CODE_FIELDS = "etp_id", "mpids__code"
_market_firms = prepared_rows(lambda market: Firm.objects.filter(market=market), *_CODE_FIELDS)


def firm_codes(which: Q) -> set[str]:
    """The ETP IDs and MPIDs of these firms."""
    return _codes_in(rows_at_once(Firm.objects.filter(which), *_CODE_FIELDS))


def market_codes(market_id: int) -> set[str]:
    """As `firm_codes`, of a market's own firms."""
    return _codes_in(_market_firms(market_id))


def _codes_in(rows: list[list[str | None]]) -> set[str]:
    return {code for row in rows for code in row if code}


def free_codes(names: Sequence[str], taken: set[str]) -> Iterator[str]:
    """A different four-character code for each name, as like it as `taken` allows.

    No two differ only by O and 0, or I and 1.
    """
    used = {code.translate(_LOOKS) for code in taken}
    candidates: dict[str, Iterator[str]] = {}
    for name in names:
        plain = unicodedata.normalize("NFKD", name).upper()
        stem = ("".join(c for c in plain if c in ALPHABET) or "FIRM")[:4].ljust(4, "X")
        variants = candidates.setdefault(stem, _variants(stem))
        code = next(each for each in variants if each.translate(_LOOKS) not in used)
        used.add(code.translate(_LOOKS))
        yield code


def _variants(stem: str) -> Iterator[str]:
    for changed in range(len(stem) + 1):
        for ending in product(ALPHABET, repeat=changed):
            yield stem[: len(stem) - changed] + "".join(ending)
