from django.apps import AppConfig


class CourseworkConfig(AppConfig):
    name = "sandbox.coursework"

    def ready(self) -> None:
        from sandbox.coursework.grades.views import debrief_section
        from sandbox.coursework.homework.attempts import keep_result
        from sandbox.markets import ending, panels
        from sandbox.reports.debrief import content

        ending.finished.connect(keep_result)
        panels.register_panel("coursework/homework/controls.html", "goal", first=True)
        content.sections.append(debrief_section)
