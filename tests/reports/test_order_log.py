import io
import re
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from engine.commands import SetAway
from engine.events import FilledAway, Trade
from sandbox.markets.core.requests import CancelOrder, Control, ReplaceOrder
from sandbox.markets.live.journal import run_offline
from sandbox.reports.orderlog.layout import LAYOUTS, fixed_width
from sandbox.reports.orderlog.print_image import print_image
from sandbox.reports.orderlog.records import Directory, records
from tests.reports.random_market import SEEDS, random_market
from tests.reports.stored import streamed, two_firm_market
from tests.support.trading import place


def at(line, first, last=None):
    return line[first - 1 : last or first]


def log(market, *options):
    call_command("order_log", market.code, *options, stdout=(out := io.StringIO()))
    return out.getvalue().split("\n")[:-1]


@pytest.fixture
def market(course, monkeypatch):
    monkeypatch.setattr("time.time_ns", lambda: 1_360_000_000 * 10**9)
    market, ann, abe, bob = two_firm_market(course)
    requests = [
        place(ann.pk, "b1", "buy", 500, "22.00", stp="N", post=True),
        place(bob.pk, "s1", "sell", 100, "22.00", floor=True, stp="B"),
        place(abe.pk, "s2", "sell", 300, "21.99", stp="O", level="mpid", agency=True),
        ReplaceOrder(abe.pk, "s2", qty=200, stp="D"),
        CancelOrder(abe.pk, "s2"),
    ]
    run_offline(market.code, requests)
    return market


def test_nyses_own_positions(market):
    lines = log(market)
    assert [at(line, 1, 2) for line in lines] == ["1B", "1C", "2A", "2A", "1A", "3A", "1A", "3A"]
    text, floor, _, _, plain, stopped, replaced, cancelled = lines
    assert [at(line, 130) for line in (text, floor, plain, replaced)] == ["N", "C", "O", "D"]
    assert [at(line, 226, 229) for line in (text, plain, floor)] == ["ALFA", "ALFA", "    "]
    assert at(floor, 323, 326) == "BETA"
    assert (at(stopped, 74, 75), at(cancelled, 74, 75)) == ("16", "10")


def test_whole_records_to_the_column(market):
    def record(head, body, order_id, tail):
        return f"{head:<73}{body:<82}{order_id:<70}{tail:<101}"

    _, _, bought, _, order, stopped, *_ = log(market)
    assert order == record(
        "1A" "0000000004" "20130204" "001" "093000" "XYZ     " "ALFACO      " "0161" "    "
        "0000000004" "S " "A",
        "N" "000000300" "000000219900" "L" "DAY" + " " * 30 + "O" "MPID",
        "s2",
        "ALFA",
    )  # fmt: skip
    assert bought == record(
        "2A" "0000000003" "20130204" "001" "093000" "XYZ     " "ALFACO      " "0161" "    "
        "0000000002" "B " "P",
        "P" "000000100" "000000220000" "000000400" "00000001" "N",
        "b1",
        "ALFA",
    )  # fmt: skip
    assert stopped == record(
        "3A" "0000000004" "20130204" "001" "093000" "XYZ     " "ALFACO      " "0161" "    "
        "0000000002" "B " "P",
        "1" "6" "000000400" + " " * 12 + "STP",
        "b1",
        "ALFA" "UROUT - Self-Trade Prevented",
    )  # fmt: skip


@pytest.mark.parametrize(
    ("options", "orders"),
    [
        (["--firm", "alfaco"], "b1 b1 s2 b1 s2 s2"),
        (["--clearing-firm", "0443"], "s1 s1"),
        (["--badge", "77"], "s1 s1"),
        (["--agency"], "s2 s2 s2"),
        (["--agency", "--firm", "BETACO"], ""),
    ],
)
def test_each_selection_in_both_forms(market, options, orders):
    assert [at(line, 156, 219).strip() for line in log(market, *options)] == orders.split()
    printed = log(market, *options, "--print-image")[5:-2]
    assert [at(line, 38, 51).strip() for line in printed] == orders.split()


def test_the_print_image(market):
    title, *lines = log(market, "--badge", "77", "--print-image")
    assert title.split() == f"MERGED ORDER LOG {market.code} national Tuesday PAGE 1".split()
    assert lines == [
        "BADGE 77",
        "",
        "DAY TIME     REC MPID BADGE ORDER NO ORDER ID       SYMBOL   SIDE     SHARES"
        "        PRICE STP DETAIL",
        "-" * 132,
        "  1 09:30:00 1C  BETA 77           3 s1             XYZ      S           100"
        "        22.00 C   New DAY",
        "  1 09:30:00 2A  BETA 77           3 s1             XYZ      S           100"
        "        22.00     Filled, took, 0 left",
        "",
        "END OF LOG  1A 0  1B 0  1C 1  2A 1  3A 0",
    ]


def test_nothing_typed_breaks_a_column(course):
    market, ann, *_ = two_firm_market(course, rulebook="nsx-2010")
    market.name = "Zoë's\nclass"
    market.save()
    requests = [
        place(ann.pk, "é\r\n\f\t二" * 10, "buy", 10**14, "-1", stp="NO\n", level="\n" * 40),
        place(ann.pk, "b1", "buy", 1, "22.00", stp="N"),
        place(ann.pk, "s1", "sell", 1, "22.00", stp="N"),
        Control(SetAway(-1, None)),
        CancelOrder(ann.pk, "gone"),
    ]
    run_offline(market.code, requests)
    lines = log(market)
    assert all(re.fullmatch("[ -~]{326}", line) for line in lines)
    assert (at(lines[0], 75, 95), at(lines[0], 130), at(lines[0], 226, 229)) == (
        "*" * 21,
        " ",
        "ALFA",
    )
    assert [at(line, 74, 75) for line in lines if line.startswith("3A")] == ["31", "36", "31"]
    assert all(re.fullmatch("[ -~]{0,132}", line) for line in log(market, "--print-image"))


@pytest.mark.parametrize("seed", SEEDS)
def test_any_market_gives_a_record_for_each_side_of_each_fill(seed):
    _, entries = random_market(seed)
    made = list(records(entries, Directory({}, {}, {})))
    assert {len(fixed_width(record)) for record in made} == {326}
    sides = {Trade: 2, FilledAway: 1}
    shares = sum(sides[type(x)] * x.qty for e in entries for x in e.events if type(x) in sides)
    fills = [record for record in made if record["type"] == "2A"]
    assert sum(record["qty"] for record in fills) == shares
    assert all(record["order_number"] <= record["entry"] for record in fills)
    pages = "\n".join(print_image(made, "", "")).split("\n\f")
    assert {page.count("\n") + 1 for page in pages[:-1]} == {60}


def test_an_unknown_selection_lists_the_choices(market, instructor_client):
    with pytest.raises(CommandError, match=r"no entering firm ALFA\. Choose from ALFACO, BETACO"):
        log(market, "--firm", "ALFA")
    response = instructor_client.get(f"/teach/{market.code}/order-log/download/?badge=1")
    assert (response.status_code, "no badge 1. Choose from 77." in response.text) == (400, True)


@pytest.mark.django_db(transaction=True)
def test_the_download_is_what_the_command_prints(market, instructor_client):
    url = f"/teach/{market.code}/order-log/download/?firm=ALFACO&print_image=1"
    response = instructor_client.get(url)
    assert (
        f"{market.code}-order-log-entering-firm-alfaco-print.txt" in response["Content-Disposition"]
    )
    assert streamed(response).splitlines() == log(market, "--firm", "ALFACO", "--print-image")


def test_the_manual_has_every_position():
    manual = (Path(__file__).parents[2] / "docs" / "order-log.md").read_text(encoding="utf-8")
    for _, first, last in {field for layout in LAYOUTS.values() for field in layout}:
        assert (f"| {first} |" if first == last else f"| {first}–{last} |") in manual
