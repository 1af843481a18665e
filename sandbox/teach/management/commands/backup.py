"""`backup`: copy everything into one file, even while markets trade."""

from argparse import ArgumentParser
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from django.core.management import CommandError
from django.db import DatabaseError, connection

from sandbox.storage.backup import write_backup
from sandbox.storage.database import DatabaseCommand


def default_name() -> str:
    return f"openbell-{datetime.now():%Y%m%d-%H%M%S}.backup"


class Command(DatabaseCommand):
    help = "Copy every course and market into one file. It is safe while markets trade."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file", nargs="?", type=Path, default=Path(), help="a new file, or a folder for one"
        )

    def execute(self, *args: Any, **options: Any) -> str | None:
        """Before migrating, which would make an empty database to copy."""
        name = connection.settings_dict["NAME"]
        with suppress(DatabaseError):  # migrating says what is wrong with it
            on_disk = connection.vendor == "sqlite" and not connection.is_in_memory_db()  # type: ignore[attr-defined]
            if (on_disk and not Path(name).exists()) or not connection.introspection.table_names():
                raise CommandError(
                    f"There is no Openbell data in {name}. Check OPENBELL_DATA and DATABASE_URL."
                )
        return super().execute(*args, **options)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        path = file / default_name() if file.is_dir() else file
        if path.exists():
            raise CommandError(f"{path} is there already. Give another name.")
        try:
            rows = write_backup(path)
        except OSError as error:
            raise CommandError(f"Cannot write {path}: {error.strerror}.") from error
        self.stdout.write(
            f"Saved {rows:,} rows to {path}. It holds students' data: keep it private."
        )
