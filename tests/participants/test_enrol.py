from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from sandbox.participants.enrol import own_firm, own_firms


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Ada Lovelace", "ADAL"),
        ("Émile", "EMIL"),
        ("Al", "ALXX"),
        ("王芳", "FIRM"),
        ("<b>", "BXXX"),
    ],
)
def test_a_code_is_made_from_the_name(course, name, code):
    trader = own_firm(course, name)
    assert (trader.name, trader.mpid.code, trader.mpid.firm.etp_id) == (name, code, code)


def test_a_code_avoids_both_kinds_that_are_in_use(course):
    firm = course.firms.create(name="Other", etp_id="ACME")
    firm.mpids.create(code="ACM0")
    assert own_firm(course, "Acme").mpid.code == "ACM1"


def test_a_thousand_alike_names_take_few_queries(course, django_assert_max_num_queries):
    names = [f"Trader {n}" for n in range(1000)]
    with django_assert_max_num_queries(30):
        traders = own_firms(course, names)
    assert [trader.name for trader in traders] == names
    assert len({trader.mpid.code for trader in traders}) == course.firms.count() == 1000


@pytest.mark.django_db(transaction=True)
def test_three_hundred_join_at_once(course):
    def join(_):
        try:
            return own_firm(course, "Sam").mpid.code
        finally:
            connection.close()

    with ThreadPoolExecutor(300) as pool:
        assert len(set(pool.map(join, range(300)))) == 300
