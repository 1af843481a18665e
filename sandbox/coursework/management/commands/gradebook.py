"""`gradebook`: prints a course's grades as CSV."""

from argparse import ArgumentParser
from typing import Any

from sandbox.coursework.gradebook import content
from sandbox.coursework.grades.systems import SYSTEMS
from sandbox.markets.history import NewerFormatError
from sandbox.people.management.course_command import CourseCommand
from sandbox.storage.database import migrate


class Command(CourseCommand):
    help = "Print a course's gradebook as CSV, with a row for each student of its roster."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--course", help="a course's name or number")
        parser.add_argument("--for", choices=list(SYSTEMS), help="as that system imports it")
        parser.add_argument("--total", action="store_true", help="leave out all but the total")

    def handle(self, *args: Any, **options: Any) -> None:
        migrate()
        course, form = self.course(options["course"]), options["for"] or "csv"
        try:
            chunks = content.file(course.pk, form, only_total=options["total"], bom=False)
        except NewerFormatError as error:
            self.stop(str(error))
        self.stdout.write(b"".join(chunks).decode().replace("\r\n", "\n"), ending="")
