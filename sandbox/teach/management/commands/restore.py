"""`restore`: put a backup in place of the database."""

from argparse import ArgumentParser
from collections import deque
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError

from sandbox.participants.models import Course
from sandbox.storage import archive
from sandbox.storage.backup import write_backup
from sandbox.storage.database import DatabaseCommand, migrate
from sandbox.storage.restore import no_server_running, restore_backup
from sandbox.teach.management.commands.backup import default_name


class Command(DatabaseCommand):
    help = "Put a backup in place of the database. No server may be running on it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--replace", action="store_true", help="replace existing courses, after backing them up"
        )

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        deque(archive.read(file), maxlen=0)
        with no_server_running():
            if Course.objects.exists():
                if not replace:
                    raise CommandError(
                        "There are courses here already. Add --replace to replace them, "
                        "or set OPENBELL_DATA to an empty folder."
                    )
                former = settings.DATA_DIR / f"replaced-{default_name()}"
                write_backup(former)
                self.stdout.write(f"What was here is saved in {former}.")
            restore_backup(file)
            migrate()
        self.stdout.write(f"Restored {file}.")
