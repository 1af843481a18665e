"""A small data folder with something of every kind in it, and the facts that it holds.

For a new format, this writes `format-N.sql` and `format-N.json`:

    python manage.py shell -c "from tests.storage import sample; sample.write()"
"""

import json
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from sandbox.markets.history import FORMAT_VERSION
from tests.support.binary import BinaryClient
from tests.support.fix import FixClient
from tests.support.gateways import gateway_server
from tests.support.trading import create_market

HERE = Path(__file__).parent
PASSWORD = "only for this sample"

# One of every event, and then an open order in every place.
TRADE = """
    from engine import commands as c
    from sandbox.markets.core.requests import (
        CancelAll, CancelOrder, Control, ReplaceOrder, SetPaused
    )
    from sandbox.markets.live.journal import OfflineMarket
    from sandbox.markets.models import Market
    from tests.support.trading import place

    market = Market.objects.get(code="%s")
    market.symbols.update(luld_tier=1, collar_percent=2)
    ann, bob, cy = market.seats.values_list("pk", flat=True)
    stored = OfflineMarket(market.code)
    for step in (
        place(ann, "a1", "buy", 300, "22.00", stp="D"),
        place(bob, "b1", "sell", 100, "22.00", opg=True),
        Control(c.Open()),
        place(ann, "a2", "sell", 50, "22.00", stp="D"),
        place(ann, "a3", "sell", 50, "22.00"),
        place(ann, "a4", "buy", 1, "22.005"),
        ReplaceOrder(ann, "a1", 400, 219_900),
        Control(c.SetAway(219_500, 220_500)),
        place(bob, "b2", "buy", 100, "22.05"),
        CancelOrder(bob, "b2"),
        Control(c.Return(f"{bob}:b2", 40)),
        place(cy, "c1", "sell", 10, None, stop=219_900),
        place(bob, "b3", "sell", 10, "21.99"),
        Control(c.SetAway(None, None)),
        place(cy, "c2", "buy", 100, "24.00"),
        16,
        place(bob, "b4", "sell", 100, "24.00"),
        Control(c.Resume()),
        CancelAll(ann),
        Control(c.Close()),
        Control(c.NextDay()),
        Control(c.Open()),
        SetPaused("A question"),
        SetPaused(None),
        Control(c.SetPriceTest(True)),
        Control(c.SetAway(219_000, 221_000)),
        place(ann, "first", "buy", 100, "21.95", gtc=True, stp="N"),
        place(bob, "reserve", "buy", 500, "21.95", show=100),
        place(cy, "held", "short", 100, "21.00", show=0),
        place(ann, "peg", "buy", 100, "21.94", peg="primary", offset=300),
        place(bob, "stop", "sell", 100, None, stop=210_000),
        place(bob, "close", "buy", 100, "21.90", cls=True),
        place(cy, "rpi", "sell", 100, "22.091", rpi=True),
        place(cy, "parked", "buy", 100, "21.00", peg="market", offset=300_000),
        place(ann, "routed", "buy", 300, "22.10"),
    ):
        exchange = stored.exchange
        beats = range(step) if isinstance(step, int) else ()
        stored.commit([e for _ in beats for e in exchange.beat()] or exchange.handle(step))
"""

TEACH = f"""
    import io
    from sandbox.classroom.runs import controls
    from sandbox.classroom.runs.starting import start_lesson
    from sandbox.people.rosters.seats import take_seat
    from sandbox.participants.access import first_instructor
    from sandbox.participants.models import Course
    from tests.support.lessons import Offline

    instructor, course = first_instructor(), Course.objects.get(name="FIN 412")
    instructor.set_password({PASSWORD!r})
    instructor.save()
    flow = io.BytesIO(b"34200.1,1,1,100,500000,1\\n34201.1,1,2,100,500500,-1\\n")
    for name, file in ("double-auction", None), ("affiliates", None), ("real-flow", flow):
        market = start_lesson(course, name, flow_file=file, seed=1)
        take_seat(course.students.get(group="Red"), market)
        lesson = Offline(market)
        lesson.handle(controls.start())
        lesson.handle(controls.advance())
        lesson.handle(controls.publish_news("Profits are up", percent=2))
        lesson.beat(3)
"""

TERM = """
    from sandbox.coursework.attempts import take_attempt
    from sandbox.coursework.library import assign, keep_lesson
    from sandbox.classroom.lessons.reader import builtin_source
    from sandbox.gateways.models import ReadKey
    from sandbox.participants.models import Course
    from sandbox.coursework.gradebook.edits import edit
    from tests.support.homework import SHORT, attempt
    from tests.support.lessons import Offline

    course = Course.objects.get(name="FIN 412")
    zoe, li = course.students.order_by("pk")
    keep_lesson(course, SHORT)
    homework = assign(course, SHORT, zone="Europe/Oslo")
    ReadKey.objects.create(seat=attempt(homework, zoe, 2).seat)
    cell = {"task": f"homework-{homework.pk}", "student": li.pk}
    edit(course, {"edit": "override", "points": 7, **cell})
    clues = builtin_source("price-discovery").decode().replace("seconds = 100", "seconds = 4")
    Offline(take_attempt(assign(course, clues, zone="UTC"), li).market).beat(45)
"""

# A drill, a call, a tender, a wider tick, a capped stop, a student's own market, and packing.
COURSE = """
    from engine.commands import SetTick
    from sandbox.classroom.runs import controls
    from sandbox.classroom.runs.starting import start_lesson
    from sandbox.coursework.library import assign_drill
    from sandbox.markets import packing
    from sandbox.markets.core.requests import Control, GiveAnswer
    from sandbox.participants.models import Course
    from sandbox.people.rosters.seats import take_seat
    from sandbox.storage.pieces import work_on
    from tests.support.lessons import Offline
    from tests.support.trading import place

    course = Course.objects.get(name="FIN 412")
    assign_drill(course, ["pegs"], 2, "national", zone="UTC")

    def begun(name):
        market = start_lesson(course, name, seed=1)
        seat = take_seat(course.students.get(group="Red"), market).pk
        lesson = Offline(market)
        lesson.handle(controls.start(schedule=False))
        return market, seat, lesson

    market, seat, lesson = begun("sealed-bids")
    lesson.handle(place(seat, "bid", "buy", 1, "90.00", symbol="BOND"))
    lesson.handle(controls.advance())
    lesson.handle(controls.end())
    work_on(packing.pack(market.pk))

    market, seat, lesson = begun("block-trades")
    lesson.handle(controls.set_robots(False))
    lesson.handle(controls.advance())
    offers = lesson.exchange.companions["tenders"]._offers.open
    while seat not in offers:
        lesson.beat()
    lesson.handle(GiveAnswer(seat, offers[seat].id, True))
    lesson.handle(Control(SetTick(500)))
    lesson.handle(place(seat, "stop", "buy", 100, None, stop=260_000))

    take_seat(course.students.get(group="Red"), start_lesson(course, "orders-that-move", seed=1))
"""

FACTS = """
    import json
    from engine.events import Trade
    from sandbox.classroom.models import Student
    from sandbox.markets.history import read_entries
    from sandbox.markets.live.journal import load_offline
    from sandbox.markets.models import Market

    facts = {"students": list(Student.objects.order_by("pk").values_list("name", "group"))}
    for market in Market.objects.order_by("pk"):
        exchange = load_offline(market.code)
        facts[market.code] = {
            "seats": [
                f"{seat.name} {seat.identity.mpid} {seat.identity.sub} {seat.identity.client}"
                f" {exchange.ledger[n].cash} {exchange.ledger[n].shares} {exchange.profit(n)}"
                for n, seat in exchange.setup.seats.items()
            ],
            "stakes": [f"{s.owner} {s.owned} {s.percent}" for s in exchange.setup.stakes],
            "days": [
                f"{b.day.number} {b.day.time} {b.day.phase} {b.day.bands} {b.day.price_test_days}"
                for b in exchange.books.values()
            ],
            "orders": [
                f"{o.id} {o.side} {o.open_qty} {o.shown_qty} {o.limit} {o.price} {o.place} {o.stp}"
                for book in exchange.books.values()
                for o in sorted(book.orders.values(), key=lambda order: order.time)
            ],
            "trades": [
                f"{e.buy_id} {e.sell_id} {e.qty} {e.price}"
                for entry in read_entries(market.pk) for e in entry.events if isinstance(e, Trade)
            ],
        }
    print(json.dumps(facts))
"""


def fill(server):
    roster = server.data / "roster.csv"
    roster.write_text("Name,ID,Group\nZoë Álvarez,007,Red\nLi Lei,008,Blue\n", encoding="utf-8")
    with server:  # the first start makes the demo market
        market = create_market(server, 3)
    server.manage("import_roster", roster, "--course", "FIN 412", "--firms")
    server.shell(TEACH)
    server.shell(TERM)
    server.shell(COURSE)
    server.shell(TRADE % market["code"])
    with server:
        with FixClient(server.fix_port, market["traders"][0]) as fix:
            fix.log_on()
            assert fix.order("fix1", 1, 100, "21.50")[39] == "0"
            fix.log_out()
        with BinaryClient(server.binary_port, market["traders"][1]) as binary:
            binary.log_on()
            binary.order("bin1", "1", 100, 2140)
    return market | {"fix_seq": fix.seq}


def write():
    dump = HERE / f"format-{FORMAT_VERSION}.sql"
    if dump.exists():
        raise SystemExit(f"{dump.name} is what users have stored. It must stay as it is.")
    with tempfile.TemporaryDirectory() as folder:
        server = gateway_server(folder)
        known = {"market": fill(server), "facts": json.loads(server.shell(FACTS))}
        with closing(sqlite3.connect(server.data / "openbell.sqlite3")) as database:
            dump.write_text("\n".join(database.iterdump()) + "\n", encoding="utf-8")
    text = json.dumps(known, indent=1, ensure_ascii=False)
    dump.with_suffix(".json").write_text(text + "\n", encoding="utf-8")
