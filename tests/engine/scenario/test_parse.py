from decimal import Decimal

import pytest

from engine import commands as c
from engine.day import Listing
from engine.identity import Identity, Stake
from engine.orders import PLAIN, Terms
from engine.prices import UNFIT
from engine.scenario.parse import parse
from engine.text import LineError

ANN = Identity.alone("ann")


def commands(text):
    return [step.command for case in parse(text).cases for step in case.steps]


def owners(text):
    return [command.owner for command in commands(text) if isinstance(command, c.NewOrder)]


@pytest.mark.parametrize(
    "rest",
    [
        "1000 1000",
        "1,000 @ $1,000.00",
        "1000 @$1000",
        "1000@1000.",
        "1000\t@ $ 1000",
        "+1000.0 $1000",
    ],
)
def test_numbers_as_people_type_them(rest):
    [order] = commands(f"  b1 ann BUY {rest}  # note")
    assert order == c.NewOrder("b1", ANN, "buy", 1000, 10_000_000)
    assert order.terms is PLAIN


@pytest.mark.parametrize(
    ("line", "command"),
    [
        ("b ann buy 1.5 22.00001", c.NewOrder("b", ANN, "buy", UNFIT, UNFIT)),
        (f"b ann buy {'9' * 30} -$1", c.NewOrder("b", ANN, "buy", UNFIT, -10_000)),
        ("B ann Short 1 @ MARKET", c.NewOrder("B", ANN, "short", 1, None)),
        (
            "b ann buy 1 1 STP=x LEVEL=Desk",
            c.NewOrder("b", ANN, "buy", 1, 10_000, PLAIN, "X", "desk"),
        ),
        (
            "b ann sell 1 1 PEG=Mid Show=0 stop=@ $1,000 GTC gtc",
            c.NewOrder("b", ANN, "sell", 1, 10_000, Terms(peg="mid", show=0, stop=10**7, gtc=True)),
        ),
        ("CANCEL Open", c.Cancel("Open")),
        ("cancel buy", c.Cancel("buy")),
        ("replace 7 QTY=1,000 price=@ $2 stp=d", c.Replace("7", 1000, 20_000, "D")),
        ("replace b stp=None", c.Replace("b", stp=None)),
        ("replace b", c.Replace("b")),
        ("away - @ $22", c.SetAway(None, 220_000)),
        ("return sell 0", c.Return("sell", 0)),
        ("bands $1 $2", c.SetBands(10_000, 20_000)),
        ("SSR Off", c.SetPriceTest(False)),
        ("wait 1,200", c.Wait(1200)),
        ("Next-Day", c.NextDay()),
        ("IMBALANCE", "imbalance"),
    ],
)
def test_commands(line, command):
    assert commands(line) == [command]


@pytest.mark.parametrize(
    "word", ["open", "book", "cancel", "owns", "trader", "buy", "17", "$1", "é"]
)
def test_any_word_is_an_id_or_a_name(word):
    assert commands(f"{word} {word} buy 1 1") == [
        c.NewOrder(word, Identity.alone(word), "buy", 1, 10_000)
    ]


def test_a_title_or_a_firm_may_look_like_an_order():
    [case] = parse("CASE A buy order rests # why\nowns A buy 80").cases
    assert (case.title, case.steps) == ("A buy order rests", [])
    assert case.stakes == (Stake("A", "buy", Decimal(80)),)


def test_a_case_inherits_set_up_and_replaces_each_thing_whole():
    first, second = parse("""
        rulebook NSX-2010
        symbol abc close=$10 collar=5% luld=2 pricetest=OFF
        trader ann mpid=ALFA sub=D1
        owns A B 80
        owns A C 90
        case Own
        rulebook arca-2009
        symbol DEF
        trader ann client=FUND
        owns a b 10
        b ann buy 1 1
        case Shared
        b ann buy 1 1
    """).cases
    assert (first.rulebook.name, first.listing) == ("arca-2009", Listing("DEF"))
    assert first.stakes == (Stake("A", "B", 10), Stake("A", "C", 90))
    assert first.steps[0].command.owner == Identity("ann", "ann", "ann", "ann", client="FUND")
    assert second.rulebook.name == "nsx-2010"
    assert second.listing == Listing("ABC", 100_000, Decimal(5), 2, price_test=False)
    assert second.stakes == (Stake("A", "B", 80), Stake("A", "C", 90))
    assert second.steps[0].command.owner == Identity("ALFA", "ALFA", "ann", "ann", sub="D1")


def test_late_set_up_holds_from_its_line_to_the_end_of_its_case():
    text = "case\nb ann buy 1 1\ntrader ann mpid=M\nowns M X 75\nc ann buy 1 1\ncase\nd ann buy 1 1"
    assert [owner.mpid for owner in owners(text)] == ["ann", "M", "ann"]
    assert commands(text)[1] == c.SetStakes((Stake("M", "X", 75),))
    assert [case.stakes for case in parse(text).cases] == [(), ()]


def test_identifiers_are_read_in_any_case_but_names_are_not():
    abe, ann, other_ann = owners("trader abe mpid=ANN\na abe buy 1 1\nb ann buy 1 1\nc Ann buy 1 1")
    assert (abe.mpid, abe.firm) == (ann.mpid, ann.firm)
    assert other_ann == Identity.alone("Ann")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("opne", "Did you mean: open"),
        ("open now", "'open' stands alone"),
        ("b1 ann by 100 22", "'by' is not a side"),
        ("b1 buy 100 22", "An order is written: ID TRADER SIDE"),
        ("b1 ann buy 100", "needs a quantity and a price"),
        ("b1 ann buy 100 22,50", "commas only for thousands"),
        ("b1 ann buy NaN 22", "'NaN' is not a number"),
        ("b1 ann buy 100 22 norout", "Did you mean 'noroute'"),
        ("b1 ann buy 100 22 stp=", "'stp' needs a value"),
        ("b1 ann buy 100 22 ioc=1", "'ioc' takes no value"),
        ("b1 ann buy 100 22 peg=top", "primary, market, mid"),
        ("b1 ann buy 100 22 show=1 show=2", "given twice"),
        ("replace b1 side=buy", "qty=, price=, stp="),
        ("symbol XYZ tick=0.005", "whole number of cents"),
        ("symbol XYZ tick=0", "whole number of cents"),
        ("cancel", "Write: cancel ID"),
        ("away 22", "Write: away BID ASK"),
        ("rulebook lse", "arca-2009, nsx-2010, nyse-2013, national"),
        ("symbol close=10", "Write: symbol NAME"),
        ("symbol X close=0", "cannot be a previous close"),
        ("symbol X luld=3", "not an LULD tier"),
        ("trader ann desk=1", "not an identifier"),
        ("owns A B 101", "from 0 to 100"),
    ],
)
def test_an_unreadable_line_is_named_with_advice(line, message):
    with pytest.raises(LineError, match=message) as raised:
        parse(f"# a form feed \f is no line end\r\n\r{line}\n")
    assert raised.value.line == 3


def test_a_rulebook_cannot_change_in_mid_case():
    with pytest.raises(LineError, match=r"line 3: 'rulebook' must come before .* on line 2"):
        parse("case A\nopen\nrulebook national")
