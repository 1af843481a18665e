"""The data folder: where it is, its secret key, and the locks that processes take on it."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import IO

from django.core.files import locks
from platformdirs import user_data_path


def locate() -> Path:
    named = os.environ.get("OPENBELL_DATA")
    return Path(named).expanduser().resolve() if named else user_data_path("openbell", False)


def create(folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)


@contextmanager
def locked(path: Path, *, wait: bool = True) -> Iterator[IO[str]]:
    """Hold a lock that ends with the process. Without `wait`, a held one is a BlockingIOError."""
    create(path.parent)
    with open(path, "a+", encoding="utf-8", opener=_private) as file:
        if not locks.lock(file, locks.LOCK_EX if wait else locks.LOCK_EX | locks.LOCK_NB):
            raise BlockingIOError(f"{path} is locked")
        try:
            yield file
        finally:
            file.flush()
            locks.unlock(file)


@cache
def secret_key(folder: Path) -> str:
    """The key that signs sessions, made on first use."""
    with locked(folder / "secret-key") as file:
        file.seek(0)
        key = file.read().strip()
        if not key:
            key = secrets.token_urlsafe(50)
            file.write(key)
        return key


def _private(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)
