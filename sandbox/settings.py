"""Django settings. Reading them touches neither the data folder nor the database.

OPENBELL_DATA         the data folder (default: the user's own)
DATABASE_URL          a database other than the data folder's SQLite file
OPENBELL_URL          the public address, when a proxy stands in front
OPENBELL_SECRET_KEY   a key other than the one generated in the data folder
"""

import os
from pathlib import Path
from typing import Any

import dj_database_url
from django.utils.functional import lazy

from sandbox import data

DATA_DIR = data.locate()
# A wheel keeps templates and static files inside the package; a checkout, beside it.
_package = Path(__file__).resolve().parent
ASSETS_DIR = _package if (_package / "templates").is_dir() else _package.parent

DEBUG = False
SECRET_KEY = os.environ.get("OPENBELL_SECRET_KEY") or lazy(data.secret_key, str)(DATA_DIR)

# A laptop is reached by whatever address the classroom's network gave it.
ALLOWED_HOSTS = ["*"]
PUBLIC_URL = os.environ.get("OPENBELL_URL", "").strip().rstrip("/")

INSTALLED_APPS = [
    "sandbox.participants",
    "sandbox.markets",
    "sandbox.classroom",
    "sandbox.reports",
    "sandbox.gateways",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
]
MIDDLEWARE = [
    "sandbox.middleware.content_security_policy",
    "django.middleware.security.SecurityMiddleware",
    "servestatic.middleware.ServeStaticMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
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
    _database = dict(dj_database_url.config())
if _database["ENGINE"] == "django.db.backends.sqlite3":
    _database["OPTIONS"] = {
        # A deferred transaction that meets another writer fails at once, whatever the timeout.
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA secure_delete=ON",
    }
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
# Browsers complain of this header on plain http.
SECURE_CROSS_ORIGIN_OPENER_POLICY: str | None = None

TIME_ZONE = "UTC"
USE_I18N = False

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {"django": {"handlers": [], "level": "ERROR"}},
}
