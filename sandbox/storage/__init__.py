"""Backups: one file that holds the whole database, for SQLite and PostgreSQL alike."""
