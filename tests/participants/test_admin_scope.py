"""An instructor sees only their own courses."""

import pytest
from django.contrib import admin
from django.urls import reverse

from sandbox.participants.admin_base import CourseScoped
from sandbox.participants.enrol import own_firms
from sandbox.participants.models import Stake, Trader

MODELS = ["course", "firm", "stake", "mpid", "subidentifier", "clientid", "trader"]


def one_of_each(course, word):
    course.name = word
    course.save()
    trader, other = own_firms(course, [word, word])
    mpid = trader.mpid
    stake = Stake.objects.create(owner=mpid.firm, owned=other.mpid.firm, percent=80)
    sub, client = mpid.subs.create(code=word), course.client_ids.create(code=word)
    return dict(zip(MODELS, [course, mpid.firm, stake, mpid, sub, client, trader], strict=True))


@pytest.fixture
def mine(course):
    return one_of_each(course, "MINE")


@pytest.fixture
def theirs(other_course):
    return one_of_each(other_course, "HERS")


def url(model, page, *args):
    return reverse(f"admin:participants_{model}_{page}", args=args)


@pytest.mark.parametrize("model", MODELS)
def test_pages_show_own_rows_only(instructor_client, instructor, mine, theirs, model):
    instructor.courses.create(name="A second, so that the filter shows")
    get = instructor_client.get
    for page in (get(url(model, "changelist")), get(url(model, "change", mine[model].pk))):
        assert "MINE" in page.text
        assert "HERS" not in page.text
    assert "HERS" not in get(url(model, "add")).text
    assert get(url(model, "changelist"), {"q": "mine"}).context["cl"].result_count > 0
    assert get(url(model, "changelist"), {"q": "hers"}).context["cl"].result_count == 0


@pytest.mark.parametrize("model", MODELS)
def test_other_rows_cannot_be_opened_or_deleted(instructor_client, mine, theirs, model):
    row = theirs[model]
    for page in ("change", "history", "delete"):
        assert instructor_client.get(url(model, page, row.pk)).status_code == 302
    instructor_client.post(url(model, "delete", row.pk), {"post": "yes"})
    action = {"action": "delete_selected", "_selected_action": row.pk, "post": "yes"}
    instructor_client.post(url(model, "changelist"), action)
    assert type(row).objects.filter(pk=row.pk).exists()


def test_own_rows_can_be_deleted(instructor_client, mine):
    instructor_client.post(url("firm", "delete", mine["firm"].pk), {"post": "yes"})
    assert [firm.etp_id for firm in mine["course"].firms.all()] == ["MIN0"]


def test_suggestions_keep_to_own_courses(instructor_client, mine, theirs):
    def suggest(**more):
        asked = {"app_label": "participants", "model_name": "trader", "field_name": "mpid"}
        found = instructor_client.get(reverse("admin:autocomplete"), asked | more).json()
        return [result["text"] for result in found["results"]]

    assert suggest() == ["MIN0 · MINE", "MINE · MINE"]
    assert suggest(course=mine["course"].pk) == ["MIN0", "MINE"]
    assert suggest(course=theirs["course"].pk) == []


def test_a_filter_on_a_related_value_offers_own_values(rf, instructor, mine, theirs):
    class ByCode(CourseScoped, admin.ModelAdmin):
        list_filter = ["mpid__code"]

    request = rf.get("/")
    request.user = instructor
    (only,) = ByCode(Trader, admin.site).get_changelist_instance(request).filter_specs
    assert list(only.lookup_choices) == ["MIN0", "MINE"]


def test_instructors_cannot_manage_users(instructor_client):
    assert instructor_client.get(reverse("admin:auth_user_changelist")).status_code == 403


@pytest.mark.parametrize("path", ["/admin/", "/admin/participants/trader/", "/account/"])
def test_others_are_sent_to_sign_in(client, django_user_model, path):
    assert client.get(path, follow=True).redirect_chain[-1][0] == f"/sign-in/?next={path}"
    client.force_login(django_user_model.objects.create_user("not-staff"))
    assert client.get(path, follow=True).redirect_chain[-1][0] == f"/sign-in/?next={path}"


@pytest.mark.parametrize("model", MODELS)
def test_a_list_makes_no_query_per_row(
    instructor_client, course, model, django_assert_max_num_queries
):
    traders = own_firms(course, ["Sam"] * 30)
    for trader in traders[1:]:
        Stake.objects.create(owner=traders[0].mpid.firm, owned=trader.mpid.firm, percent=1)
        trader.sub = trader.mpid.subs.create(code="D1")
        trader.client = course.client_ids.create(code=trader.mpid.code)
        trader.save()
    with django_assert_max_num_queries(15):
        assert instructor_client.get(url(model, "changelist")).status_code == 200
