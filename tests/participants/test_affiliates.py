from decimal import Decimal

from engine import identity
from sandbox.participants.affiliates import affiliates_of
from sandbox.participants.models import Stake, course_stakes


def reasons(firm):
    return {a.firm.name: (a.head.name, [str(s) for s in a.stakes]) for a in affiliates_of(firm)}


def test_the_line_is_at_75_percent(firm):
    owner, near, held = firm("Owner"), firm("Near"), firm("Held")
    Stake.objects.create(owner=owner, owned=near, percent=Decimal("74.99"))
    Stake.objects.create(owner=owner, owned=held, percent=75)
    assert reasons(owner) == {"Held": ("Owner", ["Owner holds 75% of Held"])}
    assert reasons(near) == {}


def test_the_reason_has_every_stake_on_the_way_and_no_other(firm):
    top, left, joint, aside = firm("Top"), firm("Left"), firm("Joint"), firm("Aside")
    Stake.objects.create(owner=top, owned=left, control=True)
    Stake.objects.create(owner=top, owned=joint, percent=40)
    Stake.objects.create(owner=left, owned=joint, percent=35)
    Stake.objects.create(owner=top, owned=aside, percent=100)
    way = ["Top controls Left", "Top holds 40% of Joint", "Left holds 35% of Joint"]
    assert reasons(joint) == {
        "Top": ("Top", way),
        "Left": ("Top", way),
        "Aside": ("Top", [way[0], "Top holds 100% of Aside", *way[1:]]),
    }


def test_the_engine_gets_control_as_100_and_one_course_only(firm, course, other_course):
    Stake.objects.create(owner=firm("Acme"), owned=firm("Beta"), percent=10, control=True)
    Stake.objects.create(owner=firm("X", other_course), owned=firm("Y", other_course), percent=80)
    assert course_stakes(course.pk) == (identity.Stake("ACME", "BETA", Decimal(100)),)
