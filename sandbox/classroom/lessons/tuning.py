"""Changing a lesson file's lengths, targets and fees, and leaving the rest as it was typed."""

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

    def _goals(self) -> Iterator[tuple[str, Table, Table]]:
        for desk in self._desks:
            if "goal" in desk:
                yield desk["name"], desk["goal"], desk
        for number, played in enumerate(self.rounds, 1):
            for name, goal in played.get("goals", {}).items():
                yield f"{name}, round {number}", goal, played
