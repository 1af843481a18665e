"""Writes commands and their events as notation that reads back as the same commands."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal

from msgspec import UNSET, structs

from engine import commands as c
from engine import events as e
from engine.day import Listing
from engine.identity import Identity, Stake
from engine.orders import Terms
from engine.prices import LARGEST_READ, MAX_QTY, format_price
from engine.rulebooks import Rulebook
from engine.scenario.outcomes import outcome_line
from engine.scenario.words import FLAGS, IDENTIFIERS

_NOT_IN_A_WORD = re.compile(r"[\s#@$\x00-\x1f\ufeff]")


def write_case(
    title: str,
    rulebook: Rulebook,
    listing: Listing,
    history: Iterable[tuple[c.Command, Iterable[e.Event]]],
    *,
    generate_names: bool = True,
    remember_ids: bool = True,
) -> Iterator[str]:
    """One symbol's history as the lines of a case, each written as soon as it is known.

    With `generate_names`, orders become o1, o2... and traders t1, t2..., as do the sessions and
    parties that might name a person. Without it, a name changes only if it could not be read back.
    Turn `remember_ids` off for the history of a market that had it off: an id that comes again
    then gets a new name, and memory follows the open orders.
    """
    yield " ".join(["case", *title.replace("#", " ").split()])
    yield f"rulebook {rulebook.name}"
    yield symbol_line(listing)
    writer = _Writer(generate_names)
    for command, events in history:
        yield from writer.command(command)
        for event in events:
            if outcome_line(event):
                yield f"> {outcome_line(writer.renamed(event))}"
            if not remember_ids:
                writer.forget(e.ended_ids(event))


def symbol_line(listing: Listing) -> str:
    words = ["symbol", _word(listing.symbol), f"close={format_price(listing.close)}"]
    if listing.collar_percent is not None:
        words.append(f"collar={listing.collar_percent:f}")
    if listing.luld_tier:
        words.append(f"luld={listing.luld_tier}")
    if not listing.price_test:
        words.append("pricetest=off")
    if listing.protect_percent is not None:
        words.append(f"protect={listing.protect_percent:f}")
    if listing.tick:
        words.append(f"tick={format_price(listing.tick)}")
    return " ".join(words)


def trader_line(name: str, owner: Identity) -> str:
    defaults = structs.replace(Identity.alone(name), firm=owner.mpid)
    given = [kind for kind in IDENTIFIERS if getattr(owner, kind) != getattr(defaults, kind)]
    return " ".join(["trader", name, *(f"{kind}={getattr(owner, kind)}" for kind in given)])


def order_line(order: c.NewOrder, trader: str) -> str:
    price = "market" if order.price is None else format_price(order.price)
    words = [order.id, trader, order.side, str(order.qty), price, *_readable_terms(order.terms)]
    marks = {"stp": order.stp, "level": order.level}
    words += [f"{name}={_word(word)}" for name, word in marks.items() if word is not None]
    return " ".join(words)


def command_line(command: c.Command) -> str:
    """One command's line. An order's trader is its party, and stakes take a line each."""
    match command:
        case c.NewOrder():
            return order_line(command, command.owner.party)
        case c.Cancel():
            return f"cancel {command.id}{' forced' * command.forced}"
        case c.Replace():
            level = [] if command.level is None else [f"level={_word(command.level)}"]
            return " ".join(["replace", command.id, *_changes(command), *level])
        case c.SetAway():
            sides = ("-" if p is None else format_price(p) for p in (command.bid, command.ask))
            return " ".join(["away", *sides])
        case c.Return():
            return f"return {command.id} {command.filled_qty}"
        case c.SetBands():
            return f"bands {format_price(command.low)} {format_price(command.high)}"
        case c.SetPriceTest():
            return f"ssr {'on' if command.on else 'off'}"
        case c.SetStill():
            return f"still {'on' if command.on else 'off'}"
        case c.SetTick():
            return f"tick {format_price(command.tick) if command.tick else 'usual'}"
        case c.SetStakes():
            return "\n".join(f"owns {s.owner} {s.owned} {s.percent:f}" for s in command.stakes)
        case c.Wait():
            return f"wait {command.seconds}"
    return str(command.__struct_config__.tag)


def _readable_terms(terms: Terms) -> Iterator[str]:
    if terms.show and terms.show >= LARGEST_READ:  # it shows any order whole, but cannot be read
        terms = structs.replace(terms, show=MAX_QTY)
    return term_words(terms)


def term_words(terms: Terms) -> Iterator[str]:
    for name, value in structs.asdict(terms).items():
        if isinstance(value, bool):
            if value and name in FLAGS:
                yield "retail=only" if name == "retail" and terms.retail_only else name
        elif value is not None:
            yield f"{name}={format_price(value) if name in ('stop', 'offset') else value}"


def _changes(replace: c.Replace) -> Iterator[str]:
    if replace.qty is not None:
        yield f"qty={replace.qty}"
    if replace.price is not None:
        yield f"price={format_price(replace.price)}"
    if replace.stp is None:
        yield "stp=none"
    elif replace.stp is not UNSET:
        # The word NONE is a modifier that no rulebook offers, and must stay one.
        yield f"stp={'?' if replace.stp.upper() == 'NONE' else _word(replace.stp)}"


def _word(text: str) -> str:
    return _NOT_IN_A_WORD.sub("_", text) or "?"


class _Names:
    """Gives each name one word, which no other name has in any letter case."""

    def __init__(self, generate_with: str = "") -> None:
        self._prefix = generate_with
        self._words: dict[object, str] = {}
        self._taken = {"case"}
        self._count = 0

    def __contains__(self, key: object) -> bool:
        return key in self._words

    def word(self, key: object, wanted: str = "") -> str:
        if key not in self._words:
            number = self._count = self._count + 1
            self._words[key] = (
                f"{self._prefix}{number}"
                if self._prefix
                else self._free(wanted or str(key), number)
            )
        return self._words[key]

    def forget(self, key: object) -> None:
        self._words.pop(key, None)

    def _free(self, wanted: str, number: int) -> str:
        word = _word(wanted).replace("=", "_").replace(">", "_")
        while word.casefold() in self._taken:
            word += f"-{number}"
        self._taken.add(word.casefold())
        return word


class _Writer:
    """Remembers the names, traders and stakes that a case has used so far."""

    def __init__(self, generate: bool) -> None:
        self._ids = _Names("o" if generate else "")
        self._traders = _Names("t" if generate else "")
        prefixes = {"session": "line", "party": "user"} if generate else {}
        self._identifiers = {kind: _Names(prefixes.get(kind, "")) for kind in IDENTIFIERS}
        self._stakes: dict[tuple[str, str], Decimal] = {}

    def command(self, command: c.Command) -> Iterator[str]:
        if isinstance(command, c.NewOrder | c.Cancel | c.Replace | c.Return):
            command = structs.replace(command, id=self._ids.word(command.id))
        if isinstance(command, c.NewOrder):
            known = command.owner in self._traders
            trader = self._traders.word(command.owner, command.owner.party)
            if not known:
                yield trader_line(trader, self._identity(command.owner))
            yield order_line(command, trader)
        elif isinstance(command, c.SetStakes):
            for stake in self._changed(command.stakes):
                yield command_line(c.SetStakes((stake,)))
        else:
            yield command_line(command)

    def renamed(self, event: e.Event) -> e.Event:
        word = self._ids.word
        if isinstance(event, e.Trade):
            return structs.replace(event, buy_id=word(event.buy_id), sell_id=word(event.sell_id))
        if isinstance(event, e.Rejected) and event.action == "market":
            return event
        if isinstance(event, e.OrderEvent):
            return structs.replace(event, id=word(event.id))
        return event

    def forget(self, order_ids: Iterable[str]) -> None:
        for order_id in order_ids:
            self._ids.forget(order_id)

    def _identity(self, owner: Identity) -> Identity:
        values = structs.asdict(owner).items()
        return Identity(**{kind: v and self._identifiers[kind].word(v) for kind, v in values})

    def _changed(self, stakes: Iterable[Stake]) -> list[Stake]:
        """An `owns` line changes one stake, so one that has ended is written as 0."""
        firm = self._identifiers["firm"].word
        now: dict[tuple[str, str], Decimal] = dict.fromkeys(self._stakes, Decimal(0))
        for stake in stakes:
            firms = firm(stake.owner), firm(stake.owned)
            now[firms] = now.get(firms, Decimal(0)) + stake.percent
        before, self._stakes = self._stakes, now
        return [Stake(*firms, held) for firms, held in now.items() if before.get(firms) != held]
