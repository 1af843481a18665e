"""The base of the commands that work on one course."""

from sandbox.lab.management.file_command import FileCommand
from sandbox.participants.models import Course


class CourseCommand(FileCommand):
    def say(self, text: str) -> None:
        self.stderr.write(text, style_func=str)

    def matching_courses(self, wanted: str) -> list[Course]:
        """By name or number; all of them for no text."""
        courses = list(Course.objects.all())
        by_name = [course for course in courses if course.name.casefold() == wanted.casefold()]
        by_number = [course for course in courses if str(course.pk) == wanted]
        return by_name or by_number if wanted else courses

    def course(self, wanted: str | None) -> Course:
        """With none named, it is the only course, or the only one that has a roster."""
        courses = self.matching_courses((wanted or "").strip())
        if len(courses) > 1 and not wanted:
            courses = [course for course in courses if course.students.exists()]
        if len(courses) != 1:
            listed = ", ".join(f"{course.pk} ({course.name})" for course in Course.objects.all())
            self.stop(f"Which course? Give --course one of: {listed or 'none yet'}.")
        return courses[0]
