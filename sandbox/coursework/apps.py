from django.apps import AppConfig


class CourseworkConfig(AppConfig):
    name = "sandbox.coursework"

    def ready(self) -> None:
        from sandbox.coursework import deadlines, practice, results
        from sandbox.coursework.attempts import keep_result
        from sandbox.coursework.gradebook.questions import solo_section
        from sandbox.coursework.grades.views import debrief_section
        from sandbox.coursework.record import history
        from sandbox.markets import deleting, ending, panels, upkeep
        from sandbox.people.rosters import saving
        from sandbox.reports.debrief import content
        from sandbox.serving import services

        ending.finished.connect(keep_result)
        ending.register_results(results.read_exchange)
        ending.finished.connect(results.record_finish)
        ending.reopened.connect(results.reopen)
        saving.roster_changed.connect(history.note_roster_change)
        saving.section_changed.connect(history.note_section_change)
        deleting.markets_deleted.connect(results.forget_markets)
        upkeep.chores.insert(0, practice.expire_runs)
        services.register(deadlines.running)
        panels.register_panel("coursework/homework/controls.html", "goal", first=True)
        content.sections.append(solo_section)
        content.sections.append(debrief_section)
