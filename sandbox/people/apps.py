from django.apps import AppConfig


class PeopleConfig(AppConfig):
    name = "sandbox.people"

    def ready(self) -> None:
        from sandbox.markets import ending, seating
        from sandbox.people.rosters.seats import admit_roster_only, deal_by_group, keep_roster

        seating.register_doorkeeper(admit_roster_only)
        seating.register_dealer(deal_by_group, priority=1)  # or a lesson would split the groups
        ending.finished.connect(keep_roster)
