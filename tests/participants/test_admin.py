"""The admin's forms, posted as a browser would post them."""

import html

import pytest
from django.urls import reverse

from sandbox.participants.models import Course, Firm, Mpid, Stake, Trader

INLINES = {"firm": ["mpids", "owners", "holdings"], "mpid": ["subs", "traders"]}


@pytest.fixture
def save(instructor_client):
    """Post a page, and give its text if it was refused. An inline is a list of rows."""

    def save(model, row=None, **fields):
        for prefix in INLINES.get(model, []):
            rows = fields.pop(prefix, [])
            fields[f"{prefix}-TOTAL_FORMS"] = len(rows)
            fields[f"{prefix}-INITIAL_FORMS"] = sum("id" in r for r in rows)
            fields |= {f"{prefix}-{n}-{k}": v for n, r in enumerate(rows) for k, v in r.items()}
        page = f"admin:participants_{model}_{'change' if row else 'add'}"
        response = instructor_client.post(reverse(page, args=[row.pk] if row else []), fields)
        return "" if response.status_code == 302 else html.unescape(response.text)

    return save


@pytest.fixture
def save_firm(save, course):
    def save_firm(row=None, **fields):
        usual = {"name": row.name, "etp_id": row.etp_id} if row else {"name": "New", "etp_id": "N"}
        return save("firm", row, **{"course": course.pk, **usual, **fields})

    return save_firm


def test_a_new_course_is_its_makers(save, instructor):
    assert not save("course", name="FIN 101")
    assert [c.name for c in Course.objects.taught_by(instructor)] == ["FIN 101"]


def test_a_firm_is_made_with_its_mpids_and_owners_in_one_go(save_firm, firm, course):
    owner = firm("Acme")
    assert not save_firm(
        etp_id=" new1 ",
        default_stp="D",
        mpids=[{"code": "ab12"}],
        owners=[{"owner": owner.pk, "percent": "", "control": "on"}],
    )
    made = course.firms.get(etp_id="NEW1", default_stp="D")
    assert made.mpids.get().code == "AB12"
    assert str(course.stakes.get()) == "Acme controls New"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"etp_id": "acme"}, "Acme has this ETP ID"),
        ({"etp_id": "A B"}, "Use only the letters A to Z and digits"),
        ({"mpids": [{"code": "acme"}]}, "Acme has this MPID"),
        ({"mpids": [{"code": "ABC"}]}, "An MPID is four letters or digits"),
        ({"mpids": [{"code": "AB-1"}]}, "An MPID is four letters or digits"),
        ({"mpids": [{"code": "TWIN"}, {"code": "twin"}]}, "TWIN is here twice"),
        ({"course": "", "mpids": [{"code": "GOOD"}]}, "This field is required"),
        ({"owners": [{"percent": "5"}]}, "This field is required"),
    ],
)
def test_a_bad_firm_is_refused_whole(save_firm, firm, fields, message):
    firm("Acme")
    assert message in save_firm(**fields)
    assert Firm.objects.count() == Mpid.objects.count() == 1


@pytest.mark.parametrize("exists", [True, False])
def test_rows_that_together_exceed_the_whole_are_refused(save_firm, firm, exists):
    rows = [{"owner": firm("Acme").pk, "percent": 60}, {"owner": firm("Beta").pk, "percent": 40.01}]
    refusal = save_firm(firm("Held") if exists else None, owners=rows)
    assert "would come to 100.01% (Acme 60%, Beta 40.01%)" in refusal
    assert not Stake.objects.exists()


def test_a_holding_is_weighed_with_other_owners_stakes(save, save_firm, firm):
    acme, beta, held = firm("Acme"), firm("Beta"), firm("Held")
    Stake.objects.create(owner=acme, owned=held, percent=60)
    assert "come to 101%" in save_firm(beta, holdings=[{"owned": held.pk, "percent": 41}])
    assert "come to 101%" in save("stake", owner=beta.pk, owned=held.pk, percent=41)
    assert not save("stake", owner=beta.pk, owned=held.pk, percent=40)


def test_stakes_are_weighed_as_they_will_be_after_the_save(save_firm, firm):
    acme, beta, held = firm("Acme"), firm("Beta"), firm("Held")
    first = Stake.objects.create(owner=acme, owned=held, percent=20)
    second = Stake.objects.create(owner=beta, owned=held, percent=80)
    rows = [
        {"id": first.pk, "owner": acme.pk, "percent": 90},
        {"id": second.pk, "owner": beta.pk, "percent": 80, "DELETE": "on"},
        {"owner": firm("Core").pk, "percent": 10},
    ]
    assert not save_firm(held, owners=rows)
    assert [stake.percent for stake in held.owners.all()] == [90, 10]


@pytest.mark.parametrize("percent", ["-1", "100.01", "NaN", "1e9", "half"])
def test_a_percentage_out_of_range_is_refused(save, firm, percent):
    assert "errorlist" in save("stake", owner=firm("A").pk, owned=firm("B").pk, percent=percent)


def test_a_firm_cannot_own_itself(save, save_firm, firm):
    acme = firm("Acme")
    for refusal in (
        save("stake", owner=acme.pk, owned=acme.pk, percent=5),
        save_firm(acme, owners=[{"owner": acme.pk, "percent": 5}]),
        save_firm(acme, holdings=[{"owned": acme.pk, "percent": 5}]),
    ):
        assert refusal.count("A firm cannot own itself") == 1


def test_a_pair_of_firms_has_one_stake(save, save_firm, firm):
    acme, beta = firm("Acme"), firm("Beta")
    assert "is here twice" in save_firm(owners=[{"owner": acme.pk, "percent": 5}] * 2)
    Stake.objects.create(owner=acme, owned=beta, percent=5)
    assert "already has a stake" in save("stake", owner=acme.pk, owned=beta.pk, percent=5)


def test_a_sub_identifier_must_be_under_the_traders_mpid(save, firm):
    acme, beta = firm("Acme").mpids.get(), firm("Beta").mpids.get()
    desk = beta.subs.create(code="D1")
    message = "D1 is under MPID BETA, but this trader is under"
    assert message in save("trader", name="Ann", mpid=acme.pk, sub=desk.pk)
    row = {"name": "Ann", "sub": desk.pk}
    assert message in save("mpid", acme, firm=acme.firm_id, code="ACME", traders=[row])
    assert message in save("mpid", firm=acme.firm_id, code="ACM2", traders=[row])
    assert not save("trader", name="Ann", mpid=beta.pk, sub=desk.pk)
    assert Trader.objects.get(name="Ann").course_id == beta.course_id


def test_codes_are_not_repeated(save, firm, course):
    mpid = firm("Acme").mpids.get()
    assert not save("subidentifier", mpid=mpid.pk, code="d1")
    assert "already has this sub-identifier" in save("subidentifier", mpid=mpid.pk, code="D1")
    assert not save("clientid", course=course.pk, code="c1")
    assert "has this Client ID" in save("clientid", course=course.pk, code="C1")


def test_nothing_refers_across_an_instructors_own_courses(save, save_firm, firm, instructor):
    second = instructor.courses.create(name="FIN 500")
    here, there = firm("Here"), firm("There", second)
    mpid, client = here.mpids.get(), second.client_ids.create(code="C1")
    for refusal in (
        save("stake", owner=here.pk, owned=there.pk, percent=5),
        save_firm(owners=[{"owner": there.pk, "percent": 5}]),
        save_firm(holdings=[{"owned": there.pk, "percent": 5}]),
        save("mpid", mpid, firm=there.pk, code="HERE"),
        save("mpid", firm=here.pk, code="HER2", traders=[{"name": "Ann", "client": client.pk}]),
        save("trader", name="Ann", mpid=mpid.pk, client=client.pk),
        save("trader", mpid.traders.get(), name="Ann", mpid=there.mpids.get().pk),
    ):
        assert "belongs to another course" in refusal
    assert not save_firm(here, course=second.pk)
    assert second.firms.get() == there


def test_another_instructors_rows_cannot_be_chosen(save, save_firm, firm, other_course):
    theirs = firm("Theirs", other_course)
    for refusal in (
        save_firm(course=other_course.pk),
        save_firm(owners=[{"owner": theirs.pk, "percent": 5}]),
        save("trader", name="Ann", mpid=theirs.mpids.get().pk),
    ):
        assert "Select a valid choice" in refusal
        assert "THEI" not in refusal


def test_a_firms_page_explains_its_affiliates_in_plain_text(instructor_client, firm):
    held = firm("Held")
    Stake.objects.create(owner=firm("<b>Acme</b>"), owned=held, percent=80)
    page = instructor_client.get(reverse("admin:participants_firm_change", args=[held.pk])).text
    assert "whose group holds this firm: &lt;b&gt;Acme&lt;/b&gt; holds 80% of Held." in page
    assert "<b>Acme" not in page
