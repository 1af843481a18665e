"""Applying migrations so that the next start finishes an upgrade that was killed at any point."""

from copy import copy
from typing import Any

from django.apps import apps
from django.core.management import CommandError
from django.core.management.sql import emit_post_migrate_signal
from django.db import DatabaseError, connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.state import ProjectState

from sandbox.storage import ids

_UNFINISHED = "unfinished"
"""Under this label, Django's record lists the migrations whose `post_migrate` is still to come."""


class _Executor(MigrationExecutor):
    def apply_migration(
        self,
        state: ProjectState,
        migration: Migration,
        fake: bool = False,
        fake_initial: bool = False,
    ) -> ProjectState:
        """Django alone would commit some migrations first, and their records afterwards."""
        try:
            return self._in_one_transaction(state.clone(), migration, fake=False)
        except DatabaseError:
            # An earlier release may have been killed between the two.
            as_first: Any = copy(migration)
            as_first.initial = True
            is_there, after = self.detect_soft_applied(state, as_first)
            if not is_there:
                raise
            return self._in_one_transaction(after, migration, fake=True)

    def _in_one_transaction(
        self, state: ProjectState, migration: Migration, *, fake: bool
    ) -> ProjectState:
        with connection.constraint_checks_disabled(), transaction.atomic():
            if connection.vendor == "postgresql":
                with connection.cursor() as cursor:
                    cursor.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
            used = ids.last_ids()  # which SQLite forgets when a table is rebuilt
            state = super().apply_migration(state, migration, fake)
            ids.skip_ids(used)
            self.recorder.record_applied(_UNFINISHED, str(migration))
        return state


def upgrade() -> None:
    """The caller keeps other processes from doing the same. Raises CommandError."""
    executor = _Executor(connection)
    loader = executor.loader
    _refuse_later_data(set(loader.applied_migrations) - set(loader.disk_migrations))
    targets = loader.graph.leaf_nodes()
    if plan := executor.migration_plan(targets):
        loader.check_consistent_history(connection)
        executor.migrate(targets, plan)
    unfinished = executor.recorder.migration_qs.filter(app=_UNFINISHED)
    if names := set(unfinished.values_list("name", flat=True)):
        done = [(each, False) for each in loader.disk_migrations.values() if str(each) in names]
        emit_post_migrate_signal(0, False, connection.alias, plan=done)
        unfinished.delete()


def _refuse_later_data(unknown: set[tuple[str, str]]) -> None:
    libraries = {app.label for app in apps.get_app_configs() if not app.name.startswith("sandbox.")}
    if {label for label, _ in unknown} - libraries - {_UNFINISHED}:
        raise CommandError(
            f"The data in {connection.settings_dict['NAME']} is from a later Openbell. "
            "Upgrade Openbell, or restore an earlier backup into an empty database."
        )
