"""Reading the addresses in the environment. A mistake is one line, which never has the password."""

from importlib.util import find_spec
from typing import Any
from urllib.parse import urlsplit

import dj_database_url

POSTGRES, SQLITE = "django.db.backends.postgresql", "django.db.backends.sqlite3"
_ESCAPE = "In a password, write # as %23, / as %2F, ? as %3F and @ as %40."


def _need_cluster_extra(variable: str, *modules: str) -> None:
    if not all(map(find_spec, modules)):
        raise SystemExit(
            f'{variable} needs the cluster extra. In the source, run: pip install ".[cluster]"'
        )


def _is_whole(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return not parts.fragment and "@" not in parts.path and (parts.port or 1) > 0
    except ValueError:
        return False


def database(url: str) -> dict[str, Any]:
    try:
        read = dict(dj_database_url.config()) if url.startswith("sqlite") or _is_whole(url) else {}
    except (ValueError, KeyError):
        read = {}
    if read.get("ENGINE") not in (POSTGRES, SQLITE) or not read["NAME"]:
        raise SystemExit(f"DATABASE_URL should be postgres://USER:PASSWORD@HOST/NAME. {_ESCAPE}")
    if read["ENGINE"] == POSTGRES:
        _need_cluster_extra("DATABASE_URL", "psycopg", "psycopg_pool")
    return read


def redis(url: str, engine: str) -> str:
    """It is used only beside PostgreSQL."""
    if url and engine == POSTGRES:
        if not (url.startswith(("redis://", "rediss://", "unix://")) and _is_whole(url)):
            raise SystemExit(f"REDIS_URL should be redis://HOST:PORT. {_ESCAPE}")
        _need_cluster_extra("REDIS_URL", "channels_redis")
    return url
