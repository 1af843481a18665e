"""Changing a lesson file's lengths, targets, fees and par, and leaving the rest as it was typed."""

import re
from collections.abc import Iterator, MutableMapping
from decimal import Decimal
from typing import Any

import tomlkit

Table = MutableMapping[str, Any]
USUAL_SECONDS = 300


class LessonText:
    def __init__(self, text: str) -> None:
        self._document: Any = tomlkit.parse(text)
        self.rounds: list[Table] = list(self._document["rounds"])
        self._desks: list[Table] = [d for firm in self._document["firms"] for d in firm["desks"]]

    def __str__(self) -> str:
        return tomlkit.dumps(self._document)

    def targets(self) -> list[tuple[str, Table]]:
        """Each client's order, with whose it is."""
        return [(whose, goal) for whose, goal, _ in self._goals() if goal.get("target")]

    def set_title(self, title: str) -> None:
        self._document["title"] = title

    def set_rulebook(self, name: str) -> None:
        self._document["rulebook"] = name

    def set_seconds(self, played: Table, seconds: int) -> None:
        """What is scripted keeps its place in the round."""
        before, played["seconds"] = played.get("seconds", USUAL_SECONDS), seconds
        for cue in played.get("events", ()):
            for key, least in ("at", 0), ("jitter", 0), ("fades", 2):
                if cue.get(key, 0) > 0:
                    cue[key] = max(least, cue[key] * seconds // before)
        if "freeze" in played:
            played["freeze"] = max(1, played["freeze"] * seconds // before)

    def set_target(self, goal: Table, target: int) -> None:
        """The brief that names the old figure names the new one."""
        old = re.compile(rf"(?<![\d,.$])({goal['target']:,}|{goal['target']})(?![,.]?\d)")
        goal["target"] = target
        for _, each, table in self._goals():
            if each is goal and old.search(brief := str(table.get("brief", ""))):
                table["brief"] = old.sub(f"{target:,}", brief)

    def set_fee(self, name: str, rate: Decimal) -> None:
        if "fees" not in self._document:
            self._document["fees"] = tomlkit.inline_table()
        self._document["fees"][name] = tomlkit.value(f"{rate:.4f}")

    def repeats(self) -> Iterator[tuple[Table, range]]:
        """Each round of the file, with its places among the rounds as they are played."""
        start = 0
        for played in self.rounds:
            count = int(played.get("repeat", 1))
            yield played, range(start, start + count)
            start += count

    def set_par(self, played: Table, desk: str, dollars: Decimal) -> None:
        if "par" not in played:
            played["par"] = tomlkit.inline_table()
        played["par"][desk] = tomlkit.value(f"{dollars:f}")

    def drop_pars(self) -> None:
        for played in self.rounds:
            played.pop("par", None)
        self._document.pop("par_terms", None)

    def set_par_terms(self, code: str) -> None:
        self._document["par_terms"] = code

    def _goals(self) -> Iterator[tuple[str, Table, Table]]:
        for desk in self._desks:
            if "goal" in desk:
                yield desk["name"], desk["goal"], desk
        for number, played in enumerate(self.rounds, 1):
            for name, goal in played.get("goals", {}).items():
                yield f"{name}, round {number}", goal, played
