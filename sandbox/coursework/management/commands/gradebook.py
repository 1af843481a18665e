"""`gradebook`: prints a course's grades as CSV."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from sandbox.coursework.gradebook import content
from sandbox.coursework.grades.advice import advice_for
from sandbox.coursework.grades.systems import SYSTEMS
from sandbox.markets.history import NewerFormatError
from sandbox.people.management.course_command import CourseCommand
from sandbox.serving.posted import RefusedError
from sandbox.storage.database import migrate


class Command(CourseCommand):
    help = "Print a course's gradebook as CSV, with a row for each student of its roster."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--course", help="a course's name or number")
        parser.add_argument("--for", choices=list(SYSTEMS), help="as that system imports it")
        parser.add_argument("--total", action="store_true", help="leave out all but the total")
        parser.add_argument("--output", metavar="FILE", help="write it there, in UTF-8")

    def handle(self, *args: Any, **options: Any) -> None:
        migrate()
        course, form = self.course(options["course"]), options["for"] or "csv"
        output, warnings = options.get("output"), list[str]()
        try:
            chunks = content.file(
                course.pk, form, only_total=options["total"], bom=bool(output), warnings=warnings
            )
        except (NewerFormatError, RefusedError) as error:
            self.stop(str(error))
        if options["for"]:
            advice = advice_for(list(course.students.all()))
            warnings += [x.matching for x in advice if x.trouble and x.system == SYSTEMS[form]]
        for warning in warnings:
            self.say(warning)
        if not output:
            return self.stdout.write(b"".join(chunks).decode().replace("\r\n", "\n"), ending="")
        try:
            Path(output).write_bytes(b"".join(chunks))
        except OSError as error:
            self.stop(f"{output}: {error.strerror}. Give the path of a file that you can write.")
