"""Every released module name that has moved. Importing one gives the very module that replaced it.

A package's row covers the modules in it, unless one has a row of its own.
"""

from __future__ import annotations

import importlib
import importlib.util
import sys
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType

_MOVED = {
    "cells": "reports.exports.cells",
    "classroom.console.actions": "teach.console.actions",
    "classroom.console.clearing": "teach.console.clearing",
    "classroom.console.seat_actions": "teach.console.seat_actions",
    "classroom.controls": "classroom.runs.controls",
    "classroom.fields": "teach.fields",
    "classroom.forms": "teach.forms",
    "classroom.homework": "coursework.homework",
    "classroom.homework.attempts": "coursework.attempts",
    "classroom.lessons.changes_form": "teach.changes_form",
    "classroom.lessons.curtain": "classroom.runs.curtain",
    "classroom.lessons.dealing": "classroom.runs.dealing",
    "classroom.lessons.demo": "teach.demo",
    "classroom.lessons.library": "coursework.library",
    "classroom.lessons.running": "classroom.runs.running",
    "classroom.lessons.simulation": "classroom.runs.simulation",
    "classroom.lessons.starting": "classroom.runs.starting",
    "classroom.management.commands.assign": "coursework.management.commands.assign",
    "classroom.management.commands.import_roster": "people.management.commands.import_roster",
    "classroom.management.course_command": "people.management.course_command",
    "classroom.rosters": "people.rosters",
    "classroom.rosters.live": "coursework.live",
    "classroom.rosters.urls": "teach.roster.urls",
    "classroom.rosters.views": "teach.roster.views",
    "classroom.urls": "teach.urls",
    "classroom.views": "teach.views",
    "classroom.who": "people.who",
    "configured": "storage.configured",
    "csv_file": "reports.exports.csv_file",
    "data": "storage.data",
    "database": "storage.database",
    "deployment": "serving.deployment",
    "doorway": "serving.doorway",
    "laptop": "serving.laptop",
    "markets.core.rebuilt_books": "lab.rebuilt_books",
    "markets.management.commands.backup": "teach.management.commands.backup",
    "markets.management.commands.play": "lab.management.commands.play",
    "markets.management.commands.replay": "lab.management.commands.replay",
    "markets.management.commands.restore": "teach.management.commands.restore",
    "markets.management.file_command": "lab.management.file_command",
    "middleware": "serving.middleware",
    "network": "serving.network",
    "participants.management.commands.start": "teach.management.commands.start",
    "prepared": "storage.prepared",
    "reports.gradebook": "coursework.gradebook",
    "reports.gradebook.sheet": "coursework.record.sheet",
    "reports.grades": "coursework.grades",
    "reports.grades.scores": "coursework.record.scores",
    "reports.lab": "lab",
    "reports.management.commands.gradebook": "coursework.management.commands.gradebook",
    "reports.progress": "serving.progress",
    "reports.trial": "teach.views.trial",
    "reports.worker_process": "serving.worker_process",
    "reports.workers": "serving.workers",
    "rows": "storage.rows",
    "second_process": "serving.second_process",
    "server": "serving.server",
    "services": "serving.services",
    "static_files": "serving.static_files",
    "websocket": "serving.websocket",
    "zones": "serving.zones",
}


def _today(name: str, table: dict[str, str]) -> str:
    """The name of this module now, by the longest part of it that is in the table."""
    package = name
    while package and package not in table:
        package = package.rpartition(".")[0]
    return table[package] + name[len(package) :] if package else name


class _OldNames:
    """The finder and loader of the names in the table."""

    def __init__(self) -> None:
        self._table = dict(_MOVED)
        # `from OLD_PACKAGE import module` asks for the module under the package's new name.
        for old, new in _MOVED.items():
            package, _, module = old.rpartition(".")
            if package:
                self._table[f"{_today(package, _MOVED)}.{module}"] = new

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if not name.startswith("sandbox."):
            return None
        old = name.removeprefix("sandbox.")
        new = _today(old, self._table)
        real = importlib.util.find_spec(f"sandbox.{new}") if new != old else None
        if real is None:
            return None
        spec = ModuleSpec(name, self, origin=real.origin, loader_state=real)  # type: ignore[arg-type]
        spec.submodule_search_locations = real.submodule_search_locations
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        """Python makes a stand-in, which `exec_module` replaces."""

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        sys.modules[module.__name__] = importlib.import_module(module.__spec__.loader_state.name)

    def get_code(self, name: str) -> CodeType | None:
        """For `python -m`."""
        spec = self.find_spec(name)
        return spec.loader_state.loader.get_code(spec.loader_state.name) if spec else None


# First, or Python would find an old package's modules in its new folder, and load them twice.
sys.meta_path.insert(0, _OldNames())
