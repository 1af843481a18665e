"""The order that a step asks for: on the wire, on the ticket, and against the one that came."""

from collections.abc import Iterator
from typing import Any

from engine.commands import NewOrder
from engine.modifiers import MODIFIER_SPELLINGS
from engine.orders import PLAIN, Terms
from engine.prices import format_price
from engine.rulebooks import Rulebook
from engine.validation import Fault
from sandbox.markets.core.companions import Message
from sandbox.markets.core.requests import Place

_LABELS = {
    "side": "Side",
    "qty": "Shares",
    "price": "Limit price",
    "stp": "STP modifier",
    "level": "STP level",
    "tif": "Time in force",
    "peg": "Peg",
    "offset": "Peg offset",
    "stop": "Stop price",
    "show": "Display size",
    "min": "Minimum size",
    "fok": "Fill or kill",
    "post": "Post only",
    "tick": "Buy minus, sell plus",
    "noroute": "Do not route",
    "rpi": "Retail price improvement",
    "retail": "Retail",
    "agency": "Agency",
    "floor": "Floor broker",
    "dmm": "DMM",
}
"""As the ticket has them, in its order."""
_ON_THE_FACE = ("side", "qty", "price", "stp", "level")
_WORDS: dict[tuple[str, object], str] = {
    ("price", None): "Market",
    ("tif", None): "Day",
    ("tif", "gtc"): "Good till cancelled",
    ("tif", "ioc"): "Immediate or cancel",
    ("tif", "opg"): "At the open",
    ("tif", "cls"): "At the close",
    ("peg", "mid"): "Midpoint",
}


def wire_fields(order: NewOrder | Place) -> dict[str, Any]:
    """As a socket sends them. A market order's price is None, and other gaps are left out."""
    price = None if order.price is None else format_price(order.price)
    marks = {name: word for name in ("stp", "level") if (word := getattr(order, name))}
    return {
        "side": order.side,
        "qty": order.qty,
        "price": price,
        **marks,
        **dict(_terms(order.terms)),
    }


def _terms(terms: Terms) -> Iterator[tuple[str, object]]:
    for name in Terms.__struct_fields__:
        value = getattr(terms, name)
        if name == "day" or value is getattr(PLAIN, name):
            continue
        if name in ("gtc", "ioc", "opg", "cls"):
            yield "tif", name
        elif name == "retail_only":
            yield "retail", "only"
        else:
            yield name, format_price(value) if name in ("stop", "offset") else value


def _in_words(name: str, value: Any) -> str:
    if (name, value) in _WORDS:
        return _WORDS[name, value]
    if value is None or value is True:
        return "On" if value else "None"
    return f"{value:,}" if isinstance(value, int) else value[:1].upper() + value[1:20]


def ticket_rows(order: NewOrder) -> list[Message]:
    """What to set on the ticket, field by field."""
    fields = wire_fields(order)
    return [
        {
            "field": name,
            "label": label,
            "value": fields[name],
            "words": _in_words(name, fields[name]),
        }
        for name, label in _LABELS.items()
        if name in fields
    ]


def difference(asked: NewOrder, sent: Place, rulebook: Rulebook) -> Fault | None:
    wanted, given = _meaning(asked, rulebook), _meaning(sent, rulebook)
    found = [
        f"{label}{'' if name in _ON_THE_FACE else ', under More terms,'} should be "
        f"{_in_words(name, wanted.get(name))}, not {_in_words(name, given.get(name))}."
        for name, label in _LABELS.items()
        if wanted.get(name) != given.get(name)
    ]
    text = f"{' '.join(found)} Nothing is lost: send it again."
    return Fault("not-the-step", text) if found else None


def _meaning(order: NewOrder | Place, rulebook: Rulebook) -> dict[str, Any]:
    """Two ways to say one thing are no difference."""
    fields = wire_fields(order)
    if order.stp in MODIFIER_SPELLINGS:
        fields["stp"] = rulebook.letter(MODIFIER_SPELLINGS[order.stp]) or order.stp
    fields["level"] = order.level or rulebook.levels[0].value
    return fields
