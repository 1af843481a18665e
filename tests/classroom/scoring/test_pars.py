"""A lesson's par: where it comes from, and that it never outlives its terms."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from engine.prices import DOLLAR
from sandbox.classroom.bots.proposal import needs_par, with_par
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import builtin_lessons, builtin_source, parse_lesson
from sandbox.classroom.models import OwnLesson
from sandbox.classroom.scoring.par import desk_pars
from sandbox.teach.changes_form import ChangesForm

TWO_DESKS = builtin_source("two-desks").decode()
SHORT = """
title = "Short"
[[firms]]
name = "One"
mpid = "ONE1"
[[firms.desks]]
name = "Buyer"
goal = { kind = "client", side = "buy", target = 400 }
[[robots]]
kind = "maker"
every = 1
[[rounds]]
title = "Only"
seconds = 60
repeat = 2
"""


def dollars(text):
    return [par / DOLLAR for par in desk_pars(parse_lesson(text))]


def changed(text, **typed):
    """The form as a browser posts it, with every field."""
    shown = {name: str(value) for name, value in ChangesForm(text).initial.items() if value}
    form = ChangesForm(text, shown | typed)
    assert form.is_valid(), form.errors
    return form.text


def test_only_the_experiments_lack_a_par():
    lacking = {name for name, lesson in builtin_lessons().items() if not desk_pars(lesson)}
    assert lacking == {
        *("double-auction", "zero-intelligence", "price-discovery", "bubble"),
        *("sealed-bids", "insider", "tick-size"),
    }
    assert desk_pars(builtin_lessons()["first-orders"]) == [80 * DOLLAR]


def test_a_typed_par_counts_for_each_repeat_unless_it_is_zero_or_in_an_experiment():
    assert dollars(SHORT + "par = { Buyer = 90.5 }") == [181]
    assert dollars(SHORT + "par = { Buyer = 0 }") == []
    assert dollars("experiment = true" + SHORT + "par = { Buyer = 90 }") == []
    assert dollars(SHORT + 'par = { Buyer = 90 }\n[[firms.desks]]\nname = "Other"') == []


@pytest.mark.parametrize("par", ["Nobody = 5", "Buyer = -1", "Buyer = nan", "Buyer = 1e99"])
def test_a_bad_par_is_refused_by_its_key(par):
    with pytest.raises(LessonError, match=r"rounds\[1\]\.par"):
        parse_lesson(f"{SHORT}par = {{ {par} }}")


def test_a_proposed_par_is_near_the_commission_and_follows_the_target():
    proposed = with_par(SHORT)
    assert dollars(proposed) == [pytest.approx(200, rel=0.15)]
    assert with_par(proposed) == proposed
    edited = proposed.replace("target = 400", "target = 800")
    assert dollars(edited) == []
    assert dollars(with_par(edited)) == [pytest.approx(400, rel=0.2)]
    assert dollars(with_par(proposed.replace('name = "Buyer"', 'name = "New"'))) == dollars(
        proposed
    )


@pytest.mark.parametrize("typed", [{"seconds1": "200"}, {"target0": "500"}, {"taker": "0.01"}])
def test_no_par_outlives_a_change_of_terms(typed):
    text = changed(TWO_DESKS, **typed)
    assert dollars(text) == []
    assert needs_par(parse_lesson(text))


def test_her_own_par_is_kept_and_a_new_title_changes_none():
    assert dollars(changed(TWO_DESKS, title="Mine")) == dollars(TWO_DESKS)
    assert dollars(changed(TWO_DESKS, par1_0="300")) == [300, dollars(TWO_DESKS)[1]]
    assert dollars(changed(TWO_DESKS, seconds1="200", par1_0="300", par1_1="310")) == [300, 310]
    assert dollars(changed(SHORT + "par = { Buyer = 90 }", target0="800")) == []
    assert not ChangesForm(TWO_DESKS, {"par1_0": "-3"}).is_valid()


def test_an_upload_gets_a_par_which_she_can_edit(instructor_client, course):
    file = SimpleUploadedFile("short.toml", SHORT.encode())
    posted = {"file": file, "action": "keep"}
    page = instructor_client.post("/teach/upload-lesson/", posted, follow=True)
    [par] = dollars(OwnLesson.objects.get().text)
    assert "Par was worked out" in page.text
    assert f'name="par0_0" value="{par / 2:g}"' in page.text


def test_she_is_told_when_a_change_leaves_a_lesson_without_a_par(instructor_client, course):
    posted = {"seconds1": "600", "action": "keep"}
    page = instructor_client.post("/teach/lessons/flash-crash/", posted, follow=True)
    assert "graded by taking part until you type one" in page.text
    assert dollars(OwnLesson.objects.get().text) == []


_HEAD = SHORT[: SHORT.index("[[rounds]]")]
_LAYOUTS = {
    "windows": SHORT.replace("\n", "\r\n"),
    "no last line end": SHORT.strip(),
    "inline rounds": 'rounds = [{ title = "Only", seconds = 60 }]' + _HEAD,
    "events as tables": SHORT + '[[rounds.events]]\nat = 5\nnews = "Hello."\n',
    "goals as tables": SHORT + '[rounds.goals.Buyer]\nkind = "maker"\n',
    "a stale table": 'par_terms = "0"' + SHORT + "[rounds.par]\nBuyer = 1\n",
    "a stale dotted key": 'par_terms = "0"' + SHORT + "par.Buyer = 1\n",
    "an awkward name": SHORT.replace('"Buyer"', """'Zoë "B" \\ x.y'"""),
}


@pytest.mark.parametrize("layout", _LAYOUTS)
def test_a_par_is_written_into_any_layout_of_a_file(layout):
    [par] = dollars(with_par(_LAYOUTS[layout]))
    assert par > 10
