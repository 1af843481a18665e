"""`assign`: sets a lesson or a drill as homework, and prints each student's link to it."""

import json
from argparse import ArgumentParser
from functools import partial
from pathlib import Path
from typing import Any

from django.forms import Form

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.classroom.bots.proposal import with_par
from sandbox.classroom.lessons.reader import (
    BUILTIN_NAMES,
    MAX_LESSON_BYTES,
    builtin_source,
    lesson_text,
    new_lesson,
    parse_lesson,
)
from sandbox.classroom.models import Homework
from sandbox.coursework.drills.forms import PER_TOPIC, DrillForm
from sandbox.coursework.homework.forms import TermsForm
from sandbox.coursework.homework.links import link_to
from sandbox.coursework.library import assign, assign_drill
from sandbox.lab.drills import TOPICS, topics_for
from sandbox.participants.models import Course
from sandbox.people.management.course_command import CourseCommand
from sandbox.serving import services
from sandbox.storage.database import migrate

_FLAGS = {"allowed": "attempts", "sections": "section", "topics": "drill", "per_topic": "count"}


class Command(CourseCommand):
    help = "Set a lesson or a drill as homework for a roster, and print each student's link."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add(
            "lesson",
            nargs="?",
            metavar="LESSON",
            help="a built-in lesson, a TOML file, or a saved title",
        )
        add(
            "--drill",
            action="append",
            metavar="TOPIC",
            help=f"in place of a lesson; give it again for more: {', '.join(TOPICS)}, or all",
        )
        add(
            "--count", metavar="N", help=f"a drill's questions on each topic (default: {PER_TOPIC})"
        )
        add("--course", help="a course's name or number")
        add("--due", metavar="TIME", help="such as 2027-01-15 or '2027-01-15 17:00'")
        add(
            "--zone",
            help="the due date's time zone, such as Europe/Oslo (default: this computer's)",
        )
        add("--opens", metavar="TIME", help="nobody can start before then")
        add(
            "--section", action="append", metavar="NAME", help="only for it; give it again for more"
        )
        add("--desk", metavar="N", help="counted as for simulate (default: dealt by each seed)")
        add("--no-programs", action="store_true", help="give out no tokens or logins")
        add("--attempts", default="2", metavar="N", help="for each student (default: 2)")
        add("--counts", choices=Homework.Counts.values, default="best")
        add("--rulebook", choices=list(RULEBOOKS), default="", help="in place of the lesson's")
        add("--practice", action="store_true", help="one link for anyone, with no grade or roster")
        self._add_encoding(parser)
        add("--json", action="store_true", help="print the links as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        migrate()
        course, graded = self.course(options["course"]), not options["practice"]
        drill = self._drill(options)
        text = "" if drill else self._text(options["lesson"], course, options.get("encoding"))
        given = options | {"allowed": options["attempts"], "sections": options.get("section")}
        terms = TermsForm(given, None, course, None if drill else parse_lesson(text))
        self._check(terms)
        sections = terms.cleaned_data["sections"]
        students = [x for x in course.students.all() if not sections or x.section in sections]
        if graded and not students:
            instead = "" if drill else ", or give --practice"
            self.stop(f"{course} has no roster. Run import_roster first{instead}.")
        if drill:
            homework = assign_drill(course, **drill, **terms.cleaned_data)
        else:
            text = with_par(text) if graded else text
            homework = assign(
                course, text, options["rulebook"], graded=graded, **terms.cleaned_data
            )
        if homework.is_past_due:
            self.say("That due date has passed, so nobody can start. Change it on its page.")
        if not (address := services.remembered_url()):
            self.say("Openbell has not been started here, so put its address before each link.")
        links = [
            {"name": student.name if student else "Anyone", "link": link}
            for student in (students if graded else [None])
            for link in [address + link_to(homework, student)]
        ]
        lines = "\n".join(f"{each['link']}  {each['name']}" for each in links)
        self.stdout.write(json.dumps(links, ensure_ascii=False) if options["json"] else lines)

    def _check(self, form: Form) -> None:
        for name, errors in form.errors.items():
            self.stop(f"--{_FLAGS.get(name, name)}: {errors[0]}")

    def _drill(self, options: dict[str, Any]) -> dict[str, Any]:
        """What the drill asks, or nothing if a lesson is being set."""
        topics, count = options.get("drill"), options.get("count")
        if bool(topics) == bool(options["lesson"]):
            self.stop("Give either a lesson or --drill TOPIC.")
        if not topics:
            if count:
                self.stop("--count is for a drill. A lesson has its own questions.")
            return {}
        if options["practice"]:
            self.stop("A drill needs no practice link: anyone can practise at /lab/drills/.")
        rulebook = options["rulebook"] or DEFAULT_RULEBOOK.name
        topics = topics_for(rulebook) if "all" in topics else topics
        form = DrillForm({"topics": topics, "rulebook": rulebook, "per_topic": count or PER_TOPIC})
        self._check(form)
        return form.cleaned_data

    def _text(self, name: str, course: Course, encoding: str | None) -> str:
        if name in BUILTIN_NAMES:
            return builtin_source(name).decode()
        if name != "-" and not Path(name).exists():
            if own := course.lessons.filter(title__iexact=name).order_by("pk").last():
                return own.text
            self.stop(f"{name}: no such lesson or file. Try one of {', '.join(BUILTIN_NAMES)}.")
        with self.reading(name) as file:
            source = file.read(MAX_LESSON_BYTES + 1)
            new_lesson(text := lesson_text(source, encoding, partial(self._guessed, name)))
        return text
