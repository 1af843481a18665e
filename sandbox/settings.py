"""Django settings. Reading them touches neither the data folder nor the database.

OPENBELL_DATA         the data folder (default: the user's own)
DATABASE_URL          a database other than the data folder's SQLite file
REDIS_URL             with PostgreSQL, lets several servers share the markets
OPENBELL_URL          the public address, when a proxy stands in front
OPENBELL_SECRET_KEY   a key other than the one generated in the data folder
OPENBELL_SEED         for tests: any text, from which every market takes its seed
"""

import os
from datetime import timedelta
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from django.utils.functional import lazy

from sandbox.serving.zones import local_zone
from sandbox.storage import configured, data

DATA_DIR = data.locate()
# A wheel keeps templates and static files inside the package; a checkout, beside it.
_package = Path(__file__).resolve().parent
ASSETS_DIR = _package if (_package / "templates").is_dir() else _package.parent

DEBUG = False
SECRET_KEY = os.environ.get("OPENBELL_SECRET_KEY") or lazy(data.secret_key, str)(DATA_DIR)

# A laptop is reached by whatever address the classroom's network gave it.
ALLOWED_HOSTS = ["*"]
# Browsers complain of this header on plain http.
SECURE_CROSS_ORIGIN_OPENER_POLICY: str | None = None

PUBLIC_URL = os.environ.get("OPENBELL_URL", "").strip().rstrip("/").lower()
_public = urlsplit(PUBLIC_URL)
if PUBLIC_URL:
    if _public.scheme not in ("http", "https") or not _public.hostname or _public.path:
        raise SystemExit(
            f"OPENBELL_URL is {PUBLIC_URL}. "
            "It should be an address with no path, such as https://openbell.example.edu."
        )
    ALLOWED_HOSTS = [_public.hostname, "localhost", "127.0.0.1"]
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
if _public.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_SSL_HOST = _public.netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin"
    SECURE_HSTS_SECONDS = 180 * 24 * 60 * 60
    # HSTS for subdomains, and preloading, are for the owner of the domain to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]

INSTALLED_APPS = [
    "sandbox.participants",
    "sandbox.lab",
    "sandbox.markets",
    "sandbox.classroom",
    "sandbox.people",
    "sandbox.reports",
    "sandbox.coursework",
    "sandbox.teach",
    "sandbox.gateways",
    "axes",
    "ninja",
    "sandbox.apps.Admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
]
MIDDLEWARE = [
    "sandbox.serving.middleware.ContentSecurityPolicy",
    "django.middleware.security.SecurityMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "sandbox.participants.acting.Once",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
# A form can have a field or two for each of a course's 5,000 students.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 12_000
ROOT_URLCONF = "sandbox.urls"
ASGI_APPLICATION = "sandbox.asgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    },
]

_database: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_DIR / "openbell.sqlite3",
}
if os.environ.get("DATABASE_URL"):
    _database = configured.database(os.environ["DATABASE_URL"])
if _database["ENGINE"] == "django.db.backends.sqlite3":
    _database["OPTIONS"] = {
        # A deferred transaction that meets another writer fails at once, whatever the timeout.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": (
            "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON;"
            # Without the last, a commit on macOS stops at the drive's cache.
            "PRAGMA wal_autocheckpoint=4000; PRAGMA fullfsync=ON"
        ),
    }
else:
    # Each request has a thread, and a hall that joins at once would use up the connections.
    _database["CONN_HEALTH_CHECKS"] = True
    _database["OPTIONS"] = {
        "pool": {"min_size": 1, "max_size": 20, "timeout": 20},
        "connect_timeout": 5,
        # A frozen server must not keep the rows that the next owner of its markets needs.
        "options": "-c idle_in_transaction_session_timeout=6s",
        **_database.get("OPTIONS", {}),
    }
REDIS_URL = configured.redis(os.environ.get("REDIS_URL", ""), _database["ENGINE"])
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
SERVESTATIC_USE_FINDERS = True
# File names carry no version, so a browser must ask whether its copy is still current.
SERVESTATIC_MAX_AGE = 0

LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "/teach/"
LOGOUT_REDIRECT_URL = "sign-in"
# Cookies ignore the port, so Django's default names would clash with other local projects.
SESSION_COOKIE_NAME = "openbell_session"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
# A whole campus can share one address, so the address alone never locks anyone out.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "sandbox.participants.lockout.guesser"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=5)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "participants/locked_out.html"
AXES_DISABLE_ACCESS_LOG = True
AXES_ENABLE_ADMIN = False

TIME_ZONE = local_zone()
USE_I18N = False

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}, "axes": {"level": "ERROR"}},
}
