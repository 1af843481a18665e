"""Practice at /lab/drills/, which needs no sign-in."""

from html import unescape

import pytest

from sandbox.lab.drills import TOPICS, make_drill
from sandbox.lab.drills.cards import card

PAGE = "/lab/drills/pegs/?rulebook=nyse-2013&seed=5"
QUESTIONS = make_drill("pegs", "nyse-2013", 5, 5)


def test_nothing_of_the_answer_is_sent_before_a_pick(client):
    first = QUESTIONS[0]
    for skipping in "", "&n=4", "&n=6", "&picks=9":
        response = client.get(PAGE + skipping)
        page = unescape(response.text)
        assert all(choice.text in page for choice in first.choices)
        hidden = [first.explanation, *(x.mistake for x in first.choices if x.mistake)]
        assert not any(each in page for each in hidden)
        assert len(response.context["card"].frames) == 1


@pytest.mark.parametrize("topic", TOPICS)
def test_every_topic_has_frames_to_play(topic):
    for question in make_drill(topic, "national", 3, 5):
        before, after = card(question, None), card(question, 0)
        assert before.marked is None
        assert len(after.frames) > 1
        assert after.frames[:1] == before.frames


def test_a_wrong_pick_is_named_and_the_run_is_summed_up(client):
    wrong = (QUESTIONS[0].answer + 1) % 3
    page = unescape(client.get(f"{PAGE}&picks={wrong}").text)
    assert QUESTIONS[0].choices[wrong].mistake in page
    assert QUESTIONS[0].explanation in page
    picks = f"{wrong}" + "".join(str(each.answer) for each in QUESTIONS[1:])
    assert "4 of 5 right" in client.get(f"{PAGE}&picks={picks}&n=6").text


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("nonsense/", 404),
        ("pegs/?rulebook=nsx-2010", 404),
        ("pegs/?rulebook=mars", 400),
        ("pegs/?seed=1&n=99999", 400),
        ("pegs/?seed=1&picks=%3Cb%3E", 400),
    ],
)
def test_a_bad_link_leads_to_the_topics(client, path, status):
    response = client.get(f"/lab/drills/{path}")
    assert response.status_code == status
    assert "Choose a" in response.text
