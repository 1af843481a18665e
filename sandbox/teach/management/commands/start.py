"""`start`: migrate, print the links, and serve."""

from argparse import ArgumentParser, ArgumentTypeError
from contextlib import ExitStack
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.db import connection, connections, transaction
from django.urls import reverse

from sandbox.participants.access import first_instructor
from sandbox.participants.models import SignInLink
from sandbox.serving import deployment, laptop, network, server, services
from sandbox.storage import data, database, space


def port(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 65535):
        raise ArgumentTypeError(f"{text} is not a port. Use a number from 1 to 65535.")
    return int(text)


class Command(BaseCommand):
    help = "Start the exchange."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=port, default=8000, help="for browsers (default: 8000)")
        parser.add_argument("--lan", action="store_true", help="let other computers connect")
        parser.add_argument("--fix-port", type=port, help="take FIX sessions on this port")
        parser.add_argument("--binary-port", type=port, help="take binary sessions on this port")

    def handle(self, *args: Any, **flags: Any) -> None:
        options = services.options
        options.port, options.lan = flags["port"], flags["lan"]
        options.fix_port, options.binary_port = flags["fix_port"], flags["binary_port"]
        options.host = "0.0.0.0" if options.lan else "127.0.0.1"
        with ExitStack() as held:
            if connection.vendor == "sqlite":
                self.claim_data(held)
            listener = held.enter_context(server.listen(options.host, options.port, "--port"))
            self.check_gateway_ports()
            others = held.enter_context(deployment.among_servers())
            database.migrate()
            lines = [*deployment.warnings(), *self.prepare(alone=not others)]
            if options.lan and not settings.PUBLIC_URL:
                held.enter_context(laptop.awake_while(services.in_use))
            connections.close_all()
            server.serve(listener, ready=lambda: self.announce(lines))

    def claim_data(self, held: ExitStack) -> None:
        try:
            held.enter_context(data.locked(settings.DATA_DIR / "server.lock", wait=False))
        except BlockingIOError:
            raise CommandError(
                f"Openbell is already running on the data in {settings.DATA_DIR}. "
                "Stop it first, or set OPENBELL_DATA to another folder."
            ) from None
        except OSError as error:
            raise database.unusable_folder(error) from error

    def check_gateway_ports(self) -> None:
        options = services.options
        wanted = {"--fix-port": options.fix_port, "--binary-port": options.binary_port}
        with ExitStack() as taken:
            for flag, number in wanted.items():
                if number is not None:
                    taken.enter_context(server.listen(options.host, number, flag))

    def prepare(self, *, alone: bool = True) -> list[str]:
        """Make the sign-in link and run the apps' start hooks. Gives the lines to print."""
        own_url = settings.PUBLIC_URL or f"http://127.0.0.1:{services.options.port}"
        class_url = services.base_url()
        services.remember_url()
        not_shrinking = space.allow_shrinking()
        # One transaction, so that a first start that is cut short is still to come.
        with database.one_at_a_time(), transaction.atomic():
            first_start = not SignInLink.objects.exists()
            link = reverse("sign-in-link", args=[SignInLink.issue(first_instructor(), alone=alone)])
            lines = [f"Instructor sign-in (works once): {own_url}{link}", *not_shrinking]
            for hook in services.start_hooks:
                lines += hook(class_url, first_start)
        if class_url != own_url:
            lines.append(f"Address for the class: {class_url}")
            if others := network.lan_addresses()[1:]:
                lines.append(f"If the class cannot reach it, try: {', '.join(others)}")
        elif services.options.lan and not settings.PUBLIC_URL:
            lines.append("This computer is on no network, so the class cannot reach it yet.")
        elif not settings.PUBLIC_URL:
            lines.append("Only this computer can connect. For a class, start with --lan.")
        return [f"Openbell is running at {own_url}", *lines, "Press Ctrl-C to stop."]

    def announce(self, lines: list[str]) -> None:
        self.stdout.write("\n".join(lines))
        self.stdout.flush()
