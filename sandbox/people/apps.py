from django.apps import AppConfig


class PeopleConfig(AppConfig):
    name = "sandbox.people"

    def ready(self) -> None:
        from sandbox.markets import cast, ending, seating
        from sandbox.people.rosters.attendance import _match_newcomer
        from sandbox.people.rosters.placing import _seat_renamed
        from sandbox.people.rosters.seats import admit_roster_only, deal_by_group, keep_roster

        seating.register_doorkeeper(admit_roster_only)
        seating.register_dealer(deal_by_group, priority=1)  # or a lesson would split the groups
        seating.seat_taken.connect(_match_newcomer)
        cast.seat_renamed.connect(_seat_renamed)
        ending.finished.connect(keep_roster)
