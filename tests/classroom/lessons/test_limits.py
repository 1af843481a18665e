"""A lesson's limits and secrets hold whatever is sent, by every path on which an order trades."""

from collections import Counter
from functools import partial
from random import Random

import pytest
from msgspec.structs import replace

from engine import commands as c
from engine import events as e
from engine.orders import Terms
from engine.prices import CENT, format_price, parse_price
from sandbox.classroom.lessons import payouts
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_lessons
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.simulation import lesson_exchange
from sandbox.markets.core.accounts import worth
from sandbox.markets.core.baskets import netted
from sandbox.markets.core.entries import split_id
from sandbox.markets.core.requests import (
    Block,
    CancelOrder,
    Control,
    GiveAnswer,
    Place,
    ReplaceOrder,
)
from sandbox.markets.core.setup import Limits
from sandbox.markets.feed.publisher import Mail, Publisher
from tests.support.trading import make_exchange, place

STUDENTS = 6
SECRET_TYPES = {"units", "clues", "tender", "brief", "true-value", "predictions"}


def shortened(lesson):
    rounds = [
        replace(each, pre_open=6, review=1, questions=(), freeze=each.freeze and 5)
        for each in lesson.rounds[:3]
    ]
    keeps_length = lesson.private_values or lesson.is_solo
    rounds = [x if keeps_length or x.tenders else replace(x, seconds=50) for x in rounds]
    return replace(lesson, rounds=tuple(rounds[: 1 if keeps_length else 3]))


def any_terms(random, near):
    return random.choice(
        [
            *[Terms()] * 5,
            *(
                Terms(**{name: True})
                for name in ("gtc", "ioc", "fok", "opg", "cls", "post", "tick")
            ),
            *(Terms(stop=near()) for _ in range(4)),
            *(Terms(peg=peg) for peg in ("primary", "market", "mid")),
            *(Terms(show=0), Terms(show=1), Terms(min=1), Terms(rpi=True), Terms(retail=True)),
        ]
    )


def any_request(random, exchange, seat, number):
    director, symbol = director_of(exchange), random.choice(list(exchange.books))
    book, hand = exchange.books[symbol], director.holdings.hands.get(seat)
    tick, limits = book.tick or CENT, exchange.limits_of(seat)

    def near():
        middle = random.choice(hand.units) if hand and hand.units else book.day.last_sale
        return max(tick, int(middle * random.gauss(1, random.choice([0.002, 0.04]))) // tick * tick)

    qty = random.randint(1, 2 if hand else random.choice([3, limits.max_order_qty or 2000]))
    own, roll = list(exchange.blotter.of(seat)), random.random()
    tenders = exchange.companions.get("tenders")
    if tenders and seat in tenders._offers.open:
        return GiveAnswer(seat, tenders._offers.open[seat].id, True)
    if own and roll < 0.3:
        own_id = split_id(random.choice(own))[1]
        change = random.choice([{"qty": qty}, {"price": near()}])
        return CancelOrder(seat, own_id) if roll < 0.15 else ReplaceOrder(seat, own_id, **change)
    if roll > 0.985:
        away = c.SetAway(*sorted((near(), near())))
        command = random.choice([c.Halt(), *[c.Resume()] * 3, c.SetPriceTest(True), away])
        return Control(command, symbol)
    played = director.round
    return Place(
        seat=seat,
        id=f"o{number}",
        symbol=symbol,
        side=random.choice(["buy", "buy", "sell", "sell", "short"]),
        qty=qty,
        price=None if random.random() < 0.3 else near(),
        terms=any_terms(random, near),
        stp="N" if played and played.require_stp else None,
    )


class Auditor:
    """Judges each entry by the accounts before and after it."""

    def __init__(self, exchange, students):
        self.exchange, self.students, self.paths = exchange, students, Counter()
        self.before, self.sides = {}, {}
        exchange._observers.append(self)

    def observe(self, entry):
        exchange, fills = self.exchange, []
        if type(entry.command) is Block:
            fills.append((entry.command.seat, entry.command.buying, "tender"))
        path = {c.NewOrder: "new", c.Replace: "replaced", c.Return: "returned"}.get(
            type(entry.command), "other"
        )
        for event in entry.events:
            if type(event) in (e.Elected, e.Repriced, e.Auction):
                path = type(event).__name__.lower()
            elif type(event) is e.Trade:
                fills += [(split_id(event.buy_id)[0], True, path)]
                fills += [(split_id(event.sell_id)[0], False, path)]
            elif type(event) is e.FilledAway:
                fills.append((split_id(event.id)[0], event.buying, "returned"))
        for seat, buying, how in fills:
            if seat in self.students:
                self.paths[how] += 1
                self.check_account(seat, buying, entry)
        self.check_price_test(entry)
        for symbol, book in exchange.books.items():
            held = {seat: exchange.ledger[seat].shares[symbol] for seat in self.students}
            self.before[symbol] = book.day.price_test_days, held

    def check_account(self, seat, buying, entry):
        exchange = self.exchange
        account, limits, marks = exchange.ledger[seat], exchange.limits_of(seat), exchange.marks()
        if hand := director_of(exchange).holdings.hands.get(seat):
            assert len(hand.prices) <= len(hand.units)
            director = director_of(exchange)
            if not (director.lesson.allow_losses or director.round.call):
                assert min(hand.gains(), default=0) >= 0, entry
        positions = netted(exchange.baskets, account.shares)
        if limits.max_position and not exchange.baskets:
            assert max(map(abs, positions.values())) <= limits.max_position, entry
        if not limits.short_sales:
            assert min(account.shares.values()) >= 0, entry
        if limits.buying_power == 1 and not limits.short_sales:
            assert account.cash >= 0, entry
        elif limits.buying_power and buying == (account.shares[entry.symbol or "XYZ"] > 0):
            used = sum(abs(qty) * marks[symbol] for symbol, qty in positions.items())
            # An order is checked at the prices of its time, and they have moved since.
            assert used <= limits.buying_power * worth(account.cash, account.shares, marks) * 5 / 4

    def check_price_test(self, entry):
        """The engine's own tests hold an order that is marked short above the bid."""
        tested, held = self.before.get(entry.symbol, (0, {}))
        if type(entry.command) is c.NewOrder:
            self.sides[entry.command.id] = entry.command.side
        for event in entry.events:
            tested = event.on if type(event) is e.PriceTestChanged else tested
            if type(event) is e.Trade:
                buyer, seller = split_id(event.buy_id)[0], split_id(event.sell_id)[0]
                for seat, qty in (buyer, event.qty), (seller, -event.qty):
                    if seat in held:
                        held[seat] += qty
                if tested and event.taker == "sell" and held.get(seller, 0) < 0:
                    assert self.sides[event.sell_id] == "short", entry


def check_secrets(exchange, mail):
    director = director_of(exchange)
    assert not SECRET_TYPES & {message["type"] for message in mail.to_all + mail.to_room}
    for seat, messages in mail.to_seats.items():
        for message in messages:
            assert message["type"] not in ("true-value", "predictions")
            if message["type"] == "units" and (hand := director.holdings.hands.get(seat)):
                assert [x["worth"] for x in message["units"]] == [*map(format_price, hand.units)]
            if message["type"] == "clues" and message.get("says"):
                assert (message["says"] == "high") == payouts.clue(director, seat)
            if message["type"] == "tender" and message["id"]:
                offer = exchange.companions["tenders"]._offers.open[seat]
                assert (message["id"], message["qty"]) == (offer.id, offer.qty)


def play_anything(name, seed):
    random, lesson = Random(f"{name} {seed}"), shortened(builtin_lessons()[name])
    exchange = lesson_exchange(lesson, seed, students=range(1 if lesson.is_solo else STUDENTS))
    students = [n for n, seat in exchange.setup.seats.items() if not seat.robot]
    auditor, publisher = Auditor(exchange, students), Publisher(exchange)
    exchange.online = frozenset(students)
    exchange.configure(exchange.setup)
    exchange.handle(controls.start())
    if seed % 2:  # a thin book, in which prices gap
        exchange.handle(controls.set_robots(False))
    for second in range(400):
        if director_of(exchange).progress.stage == "finished":
            break
        entries = []
        for n in range(8):
            request = any_request(random, exchange, random.choice(students), second * 8 + n)
            entries += exchange.handle(request)
        entries += exchange.beat()
        mail = Mail()
        publisher.tell_traders(entries, mail)
        publisher.tell_everyone(second, mail)
        check_secrets(exchange, mail)
    return auditor.paths


@pytest.mark.parametrize("name", BUILTIN_NAMES)
def test_no_fill_passes_a_limit_and_no_secret_strays(name):
    paths = sum((play_anything(name, seed) for seed in range(2)), Counter())
    assert paths or name in ("orders-that-move", "sealed-bids")


@pytest.mark.slow
def test_more_seeds_reach_every_path():
    paths = sum((play_anything(x, seed) for x in BUILTIN_NAMES for seed in range(2, 8)), Counter())
    assert {"new", "replaced", "repriced", "elected", "returned", "auction", "tender"} <= set(paths)


def run(exchange, *requests):
    return [event for each in requests for entry in exchange.handle(each) for event in entry.events]


def with_no_credit(**settings):
    limits = Limits(buying_power=1, short_sales=False)
    cash = parse_price("45.00")
    return make_exchange(starting_cash=cash, starting_shares=5, limits=limits, **settings)


@pytest.mark.parametrize(("offer", "cash"), [("30.00", "45.00"), ("22.50", "0.00")])
def test_a_market_buy_is_held_to_her_cash_at_the_auctions_price(offer, cash):
    exchange = with_no_credit(opened=False)
    run(exchange, place(1, "buy", "buy", 2, None), place(2, "offer", "sell", 2, offer))
    run(exchange, Control(c.Open()))
    assert exchange.ledger[1].cash == parse_price(cash)


def test_an_elected_stop_stops_where_her_cash_does():
    exchange = with_no_credit()
    events = run(
        exchange,
        place(1, "stop", "buy", 2, None, stop=parse_price("22.10")),
        place(2, "near", "sell", 2, "22.10"),
        place(2, "far", "sell", 1, "30.00"),
        place(3, "lift", "buy", 1, "22.10"),
    )
    assert events[-1] == e.Cancelled("1:stop", 1, "no-liquidity", cap=parse_price("22.50"))
    assert exchange.ledger[1].cash == parse_price("22.90")


@pytest.mark.parametrize("bid_first", [False, True])
def test_a_stop_that_her_own_sale_elects_does_not_sell_short_at_the_bid(bid_first):
    exchange = make_exchange(starting_shares=1000)
    offer = place(1, "offer", "sell", 1000, "21.95")
    lift = place(2, "lift", "buy", 1000, "21.95", show=0)
    run(
        exchange,
        Control(c.SetPriceTest(True)),
        place(3, "bid", "buy", 2000, "21.90"),
        place(1, "stop", "sell", 1000, None, stop=parse_price("21.95")),
        *((lift, offer) if bid_first else (offer, lift)),
    )
    assert exchange.ledger[1].shares["XYZ"] == 0


def test_an_order_for_the_close_is_not_left_with_a_unit_that_it_would_lose_on():
    exchange = lesson_exchange(builtin_lessons()["zero-intelligence"], students=[0])
    exchange.configure(exchange.setup)
    run(exchange, controls.set_robots(False), controls.start(schedule=False), Control(c.Open()))
    seat = next(n for n, each in exchange.setup.seats.items() if not each.robot)
    first, second = map(format_price, director_of(exchange).holdings.hands[seat].units[:2])
    bid = partial(place, seat, symbol=director_of(exchange).first_symbol)
    events = run(exchange, bid("a", "buy", 1, first, cls=True), bid("b", "buy", 1, second))
    assert [x.reason for x in events if type(x) is e.Rejected] == ["at-a-loss"]
