from django.apps import AppConfig


class ClassroomConfig(AppConfig):
    name = "sandbox.classroom"

    def ready(self) -> None:
        from sandbox.classroom.lessons.dealing import deal_seat
        from sandbox.markets import seating

        seating.register_dealer(deal_seat)
