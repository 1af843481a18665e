from django.apps import AppConfig

from sandbox.serving import services


class ClassroomConfig(AppConfig):
    name = "sandbox.classroom"

    def ready(self) -> None:
        from sandbox.classroom.console.instructor import InstructorScreen
        from sandbox.classroom.console.room import RoomScreen
        from sandbox.classroom.runs.curtain import curtain_for
        from sandbox.classroom.runs.dealing import deal_seat, refill_desks
        from sandbox.classroom.runs.running import stored_companions
        from sandbox.coursework.homework.attempts import keep_result
        from sandbox.markets import cast, ending, loading, panels, seating
        from sandbox.people.rosters.seats import admit_roster_only, deal_by_group, keep_roster
        from sandbox.teach.demo import on_start

        seating.register_doorkeeper(admit_roster_only)
        seating.register_dealer(deal_by_group)  # first, or a lesson would split the groups
        seating.register_dealer(deal_seat)
        ending.finished.connect(keep_roster)
        ending.finished.connect(keep_result)
        cast.seats_removed.connect(refill_desks)
        services.on_start(on_start)
        loading.register_companions(stored_companions)
        loading.register_companions(curtain_for)
        loading.register_companions(lambda market: (InstructorScreen, RoomScreen))
        panels.register_panel("classroom/lesson_head.html", "head")
        panels.register_panel("classroom/lesson_news.html", "banner")
        panels.register_panel("coursework/homework/controls.html", "goal")
        panels.register_panel("classroom/goal.html", "goal")
        panels.register_panel("classroom/round_sum.html", "brief")
        panels.register_panel("classroom/lesson_panel.html", "brief")
