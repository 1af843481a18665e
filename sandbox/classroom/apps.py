from django.apps import AppConfig
from django.db.models.signals import pre_delete


class ClassroomConfig(AppConfig):
    name = "sandbox.classroom"

    def ready(self) -> None:
        from sandbox.classroom.console.instructor import InstructorScreen
        from sandbox.classroom.console.room import RoomScreen
        from sandbox.classroom.console.shown import ShownFrames
        from sandbox.classroom.runs.curtain import curtain_for
        from sandbox.classroom.runs.dealing import deal_seat, refill_desks
        from sandbox.classroom.runs.own_markets import delete_own_markets, own_seat
        from sandbox.classroom.runs.running import stored_companions
        from sandbox.classroom.spared import SparedOrders
        from sandbox.markets import cast, loading, panels, seating

        seating.register_dealer(deal_seat)
        seating.register_usher(own_seat)
        pre_delete.connect(delete_own_markets, sender="markets.Market")
        cast.seats_removed.connect(refill_desks)
        loading.register_companions(stored_companions)
        loading.register_companions(curtain_for)
        loading.register_companions(lambda market: (InstructorScreen, RoomScreen))
        loading.register_companions(lambda market: (ShownFrames, SparedOrders))
        panels.register_panel("classroom/lesson_head.html", "head")
        panels.register_panel("classroom/lesson_news.html", "banner")
        panels.register_panel("classroom/question.html", "banner")
        panels.register_panel("classroom/goal.html", "goal")
        panels.register_panel("classroom/script.html", "goal")
        panels.register_panel("classroom/tender.html", "goal")
        panels.register_panel("classroom/round_sum.html", "brief")
        panels.register_panel("classroom/lesson_panel.html", "brief")
