"""The market that a first start makes, and the join link that every start prints."""

from decimal import Decimal

from sandbox.classroom.runs.starting import add_robots
from sandbox.markets.cast import is_over
from sandbox.markets.models import Market
from sandbox.participants.access import first_instructor
from sandbox.participants.enrol import new_mpids
from sandbox.participants.models import Stake


def on_start(base_url: str, first_start: bool) -> list[str]:
    if first_start:
        create_demo()
    markets = Market.objects.filter(solo=False).order_by("-created", "-pk")
    market = next((each for each in markets if not is_over(each)), None)
    if market is None:
        return ["There is no market for students to join yet. Sign in and start one."]
    return [f"Students join {market.name} at: {base_url}/j/{market.code}/"]


def create_demo() -> Market:
    """Joiners fill its vacant seats in order: two desks of one MPID, an affiliate, a rival.

    The three firms are the course's, as an example of a set-up. The seats are the market's.
    """
    course = first_instructor().courses.create(name="Demo course")
    market = course.markets.create(name="Demo market", buying_power=2, demo=True)
    market.symbols.create(name="XYZ", protect_percent=10)
    acme, affiliate, rival = new_mpids(
        course.pk,
        [("Acme Securities", "ACME"), ("Acme Derivatives", "ACMD"), ("Rival Capital", "RIVL")],
    )
    Stake.objects.create(owner=acme.firm, owned=affiliate.firm, percent=Decimal(80))
    desks = {"Acme desk 1": acme, "Acme desk 2": acme, "Affiliate": affiliate, "Rival": rival}
    for name, mpid in desks.items():
        trader = mpid.traders.create(market=market, name=f"{name} (vacant)")
        market.seats.create(trader=trader, vacant=True)
    add_robots(market)
    return market
