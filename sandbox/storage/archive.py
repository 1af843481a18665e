"""The backup file: gzipped lines of JSON.

A `Header` names the migrations that gave the tables their shape. Each `Table` is followed by its
rows, as arrays. `End` comes last, so that a file cut short is noticed.
"""

import gzip
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec
from django.apps.registry import Apps
from django.core.management import CommandError
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model
from msgspec import Struct

from engine.text import TextError, check_growth

FORMAT = 1
_BLOCK_BYTES = 1024 * 1024

Row = list[Any]
Migration = tuple[str, str]


class Header(Struct, tag="header", tag_field="is"):
    format: int
    migrations: list[Migration]


class Table(Struct, tag="table", tag_field="is"):
    model: str
    columns: list[str]
    last_id: int = 0
    """The highest that it had given out, which may be a deleted row's."""


class End(Struct, tag="end", tag_field="is"):
    rows: int


_decode = msgspec.json.Decoder(Header | Table | End | Row).decode


def read(path: Path) -> Iterator[Header | Table | Row]:
    """A backup's lines. Read to the end, it has also been checked."""
    damaged = CommandError(f"{path} is not a whole Openbell backup. Use another copy.")
    rows = 0
    try:
        with gzip.open(path, "rb") as file:
            _check_line_lengths(file, path.stat().st_size)
            header = _decode(file.readline())
            if not isinstance(header, Header):
                raise damaged
            if header.format > FORMAT or set(header.migrations) - known_migrations():
                raise CommandError(f"{path} was made by a later Openbell. Upgrade to restore it.")
            yield header
            for line in map(_decode, file):
                if isinstance(line, End):
                    if line.rows == rows and not file.read():
                        return
                    break
                rows += isinstance(line, list)
                yield line
    except TextError as error:
        raise CommandError(f"Cannot restore {path}. {error}") from error
    except (gzip.BadGzipFile, zlib.error, EOFError, msgspec.DecodeError) as error:
        raise damaged from error
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
    raise damaged


def _check_line_lengths(file: gzip.GzipFile, packed: int) -> None:
    """A line is held in memory whole, so each must fit the limit on any gzip file."""
    length = 0
    while block := file.read(_BLOCK_BYTES):
        length = len(block.rpartition(b"\n")[2]) + (0 if b"\n" in block else length)
        check_growth(packed, length)
    file.rewind()


def known_migrations() -> set[Migration]:
    return set(MigrationLoader(None).disk_migrations)


def models_at(migrations: list[Migration]) -> Apps:
    """The models as they were after these migrations."""
    return MigrationLoader(connection).project_state(migrations).apps


def tables(apps: Apps) -> list[type[Model]]:
    models = (
        model for model in apps.get_models(include_auto_created=True) if not model._meta.proxy
    )
    return sorted(models, key=lambda model: model._meta.label_lower)
