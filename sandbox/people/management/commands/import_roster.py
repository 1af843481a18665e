import json
from argparse import ArgumentParser
from typing import Any

from sandbox.participants.access import first_instructor
from sandbox.participants.models import Course
from sandbox.people.management.course_command import CourseCommand
from sandbox.people.rosters import limits
from sandbox.people.rosters.columns import ROLES
from sandbox.people.rosters.reader import Roster, read_roster
from sandbox.people.rosters.saving import plan_import, save_roster
from sandbox.storage.database import migrate

FIELDS = ("name", "id", "email", "group")


class Command(CourseCommand):
    help = "Read a class list, and add its students to a course."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("file", metavar="FILE", help="CSV, text or a workbook; - for standard input")
        add("--dry-run", action="store_true", help="show the students, and save nothing")
        add("--json", action="store_true", help="print the students as JSON")
        add("--course", help="a course's name or number; a new name makes a new course")
        add("--firms", action="store_true", help="make each group a firm")
        add(
            "--namesakes", choices=["same", "different"], help="who a known name with other keys is"
        )
        for role, label in ROLES.items():
            add(f"--{role}-column", metavar="COLUMN", help=f"{label}: a heading, a number or none")
        add("--header-row", type=int, metavar="N", help="the row of headings, or 0 for none")
        add("--sheet", help="the workbook's sheet")
        self._add_encoding(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        with self.reading(options["file"]) as file:
            roster = read_roster(
                file.read(limits.MAX_BYTES + 1),
                columns={role: said for role in ROLES if (said := options[f"{role}_column"])},
                heading_line=options["header_row"],
                encoding=options["encoding"],
                sheet=options["sheet"],
            )
        if not roster.people:
            self.stop(f"{options['file']}: {_question(roster)}")
        for note in _notes(roster):
            self.say(note)
        if not options["dry_run"]:
            self._save(
                roster, options["course"], firms=options["firms"], namesakes=options["namesakes"]
            )
        rows = [{field: getattr(person, field) for field in FIELDS} for person in roster.people]
        if options["json"]:
            return self.stdout.write(json.dumps(rows, ensure_ascii=False))
        widths = {field: max(len(row[field]) for row in rows) for field in FIELDS}
        for row in rows:
            self.stdout.write("  ".join(row[f].ljust(widths[f]) for f in FIELDS).rstrip())

    def _save(
        self, roster: Roster, wanted: str | None, *, firms: bool, namesakes: str | None
    ) -> None:
        migrate()
        is_new = not self.matching_courses((wanted or "").strip())
        course = self._course((wanted or "").strip())
        if not namesakes and (twins := plan_import(course, roster).namesakes):
            self.stop(
                f"{course} already has {', '.join(map(str, twins[:10]))}, with another ID or "
                "email, or has their key under another name. "
                "Nothing was saved. Add --namesakes same, or --namesakes different."
            )
        try:
            summary = save_roster(course, roster, firms=firms, same_people=namesakes == "same")
        except limits.RosterError as error:
            if is_new:
                course.delete()
            self.stop(str(error))
        self.say(f"{course.name} (course {course.pk}): {summary}")

    def _course(self, wanted: str) -> Course:
        courses = self.matching_courses(wanted)
        if len(courses) == 1:
            return courses[0]
        if courses or wanted.isdecimal():
            listed = ", ".join(f"{c.pk} ({c.name})" for c in courses or Course.objects.all())
            self.stop(f"Which course? Give --course a new name, or one of: {listed or 'none yet'}.")
        return first_instructor().courses.create(name=wanted[:100] or "My course")


def _question(roster: Roster) -> str:
    layout = roster.layout
    columns = "".join(
        f"\n  {column + 1}  {layout.label(column)}: {', '.join(values[:3])[:60]}"
        for column in range(len(layout.headings))[:20]
        if (values := layout.values(column))
    )
    return (
        "It is not clear which columns hold the names. Give --name-column N, or "
        "--first-column N and --last-column N; and --header-row N if a row below is headings."
        f"{columns}"
    )


def _notes(roster: Roster) -> list[str]:
    table, notes = roster.table, roster.asides + roster.notes
    if table.guessed_encoding:
        notes.append(
            f"The file is not Unicode, and was read as {table.guessed_encoding}. "
            "If names look wrong, give --encoding."
        )
    if others := [name for name in table.sheets if name != table.sheet]:
        notes.append(f"Read the sheet {table.sheet}. Give --sheet for {' or '.join(others)}.")
    return notes
