import csv
import io
from collections import Counter
from decimal import Decimal

import pytest
from django.core.management import call_command
from openpyxl import load_workbook
from python_calamine import CalamineWorkbook

from engine.prices import parse_quantity
from sandbox.markets import history
from sandbox.markets.core.requests import CancelOrder, ReplaceOrder
from sandbox.markets.live.journal import run_offline
from sandbox.reports.debrief.moments import moment
from sandbox.reports.exports import events
from sandbox.reports.exports.cells import Table, dollars
from sandbox.reports.exports.csv_file import write_csv
from sandbox.reports.exports.tables import TABLES
from sandbox.reports.exports.xlsx_file import write_xlsx
from tests.reports.random_market import SEEDS, random_market
from tests.reports.stored import downloaded, records, two_firm_market
from tests.support.lessons import store_lesson
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)

FORMULAS = ["=1+1", "+1", "-2", "@SUM(A1)", " =1", "\t=1"]


def workbook(chunks):
    return load_workbook(io.BytesIO(b"".join(chunks)))


@pytest.mark.parametrize("name", FORMULAS)
def test_text_stays_text_and_a_negative_number_stays_a_number(name):
    table = Table("T", ["Name", "Profit", "Shares"], [(name, dollars(-125_000), -300)])
    text = b"".join(write_csv(table)).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text)))[1] == [f"'{name}", "-12.50", "-300"]
    cells = workbook(write_xlsx([table]))["T"][2]
    assert [(c.value, c.data_type) for c in cells] == [(name, "s"), (-12.5, "n"), (-300, "n")]
    assert cells[0].quotePrefix


def test_awkward_text_survives_both_forms():
    texts = ['Zoë "Z" <b>&', "a,b\nc", "00101", "李 🔔", "bell\x07", "_x0041_"]
    table = Table("T", ["Text"], [(text,) for text in texts])
    expected = [["Text"], *([text] for text in texts)]
    text = b"".join(write_csv(table)).decode("utf-8-sig")
    assert list(csv.reader(io.StringIO(text))) == expected
    book = CalamineWorkbook.from_filelike(io.BytesIO(b"".join(write_xlsx([table]))))
    assert book.get_sheet_by_index(0).to_python() == expected


@pytest.mark.parametrize(("count", "sheets"), [(0, 1), (3, 1), (4, 2), (7, 3)])
def test_rows_beyond_a_sheet_go_on_in_the_next(count, sheets):
    book = workbook(write_xlsx([Table("T", ["N"], ((n,) for n in range(count)))], max_rows=4))
    assert book.sheetnames == ["T", "T 2", "T 3"][:sheets]
    assert [n for sheet in book for (n,) in list(sheet.values)[1:]] == list(range(count))


@pytest.mark.parametrize("seed", SEEDS)
def test_every_kind_of_event_makes_a_whole_row(seed):
    setup, entries = random_market(seed)
    rows = [row for entry in entries for row in events.rows(setup, entry)]
    assert {len(row) for row in rows} == {len(events.HEADINGS)}
    assert sum(row[0] != "endow" for row in rows) == sum(len(entry.events) for entry in entries)


def test_a_lessons_tables_agree_with_one_another(instructor_client, course):
    market = store_lesson(course, "two-desks", students=["=Ada", "+Ben", "-Cy", "@Di"])
    url = f"/teach/{market.code}/export/"
    tables = {name: records(instructor_client.get(f"{url}{name}.csv")) for name in TABLES}
    trades, results = tables["trades"], tables["results"]
    kinds = Counter(row["Event"] for row in tables["events"])
    stored = Counter(type(e).__name__ for x in history.read_entries(market.pk) for e in x.events)
    assert len(trades) == kinds["trade"] == stored["Trade"] > 100
    assert {row["Trader"] for row in results[:4]} == {"'=Ada", "'+Ben", "'-Cy", "'@Di"}
    assert [row["Rank"] for row in results[:5]] == ["1", "2", "3", "4", ""]
    assert len(tables["wash-sales"]) == sum(bool(row["Self-trade within"]) for row in trades) > 0

    def total(rows, heading, **match):
        return sum(Decimal(row[heading]) for row in rows if match.items() <= row.items())

    # Accounts begin again after the practice round, at its last sale.
    last = Decimal(trades[-1]["Price"])
    close = Decimal([row for row in trades if row["Day"] == "1"][-1]["Price"])
    counted = [row for row in trades if row["Day"] == "2"]
    for row in results[:4]:
        name = row["Trader"]
        bought, sold = total(trades, "Shares", Buyer=name), total(trades, "Shares", Seller=name)
        cash = total(counted, "Value", Seller=name) - total(counted, "Value", Buyer=name)
        cash += total(tables["scores"], "Fees", Trader=name, Round="2")
        assert (int(row["Bought"]), int(row["Sold"])) == (bought, sold)
        assert total(tables["orders"], "Filled", Trader=name) == bought + sold
        assert Decimal(row["Profit"]) == cash + int(row["XYZ shares"]) * last - 5000 * close

    book = workbook([downloaded(instructor_client.get(f"{url}everything.xlsx"))])
    assert [sheet.max_row - 1 for sheet in book] == [len(rows) for rows in tables.values()]
    assert [(row[1], row[5]) for row in list(book["Results"].values)[1:]] == [
        (row["Trader"].removeprefix("'"), float(row["Profit"])) for row in results
    ]


def test_each_order_has_one_row_in_the_order_sent(instructor_client, course):
    market, ann, abe, bob = two_firm_market(course)
    requests = [
        place(ann.pk, "-1", "sell", 500, "22.10", stp="N"),
        place(abe.pk, "b", "buy", 100, "22.10", stp="D"),
        place(bob.pk, "c", "buy", 100, None),
        place(bob.pk, "d", "buy", 100, "22.005"),
        place(bob.pk, "e", "buy", 100, "21.00"),
        ReplaceOrder(bob.pk, "e", qty=300),
        CancelOrder(bob.pk, "e"),
        place(bob.pk, "f", "buy", 100, "21.00", symbol="=NONE"),
    ]
    run_offline(market.code, requests)
    response = instructor_client.get(f"/teach/{market.code}/export/orders.csv")
    assert response["Content-Disposition"] == f'attachment; filename="{market.code}-orders.csv"'
    headings = "Order", "Shares", "Filled", "Lost to STP", "Open", "Status", "Reason"
    assert [[row[each] for each in headings] for row in records(response)] == [
        ["'-1", "500", "100", "100", "300", "open", ""],
        ["b", "100", "0", "100", "0", "cancelled", "stp"],
        ["c", "100", "100", "0", "0", "filled", ""],
        ["d", "100", "0", "0", "0", "rejected", "bad-price"],
        ["e", "300", "0", "0", "0", "cancelled", "user"],
        ["f", "100", "0", "0", "0", "rejected", "unknown-symbol"],
    ]


def test_a_number_that_no_order_can_hold_is_not_reported_as_minus_one(instructor_client, course):
    market, ann, _, _ = two_firm_market(course)
    entries = run_offline(
        market.code, [place(ann.pk, "a", "buy", parse_quantity("1.5"), "2.00001")]
    )
    for table in "orders", "events":
        last = records(instructor_client.get(f"/teach/{market.code}/export/{table}.csv"))[-1]
        assert (last["Order"], last["Shares"]) == ("a", "")
        assert "-0.0001" not in last.values()
    assert b"an impossible size or price" in moment(market.pk, entries[-1].seq)
    call_command("order_log", market.code, "--print-image", stdout=(printed := io.StringIO()))
    assert not {"-1", "-0.0001"} & set(printed.getvalue().split())


def test_a_market_that_never_began_gives_headings_alone(instructor_client, course):
    market = course.markets.create(name="Unused")
    market.symbols.create(name="XYZ")
    url = f"/teach/{market.code}/export/"
    book = workbook([downloaded(instructor_client.get(f"{url}everything.xlsx"))])
    assert [sheet.max_row for sheet in book] == [1] * len(TABLES)
    for name in ("everything.csv", "trades.pdf", "secrets.csv"):
        assert instructor_client.get(url + name).status_code == 404
