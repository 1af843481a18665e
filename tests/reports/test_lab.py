import base64
import json
import zlib
from pathlib import Path

import pytest
from django.test import Client

from engine.scenario.parse import parse
from engine.scenario.play import play_case
from sandbox.reports.lab import answers, gallery, limits, sharing

MEETING = "open\ns1 ann sell 200 22.10 stp=N\ns2 bob sell 200 22.10\nb1 ann buy 300 22.10 stp=N\n"
AGREEING = {"both-marked", "trades-stand", "auction", "replace", "short-sale", "band", "routed"}
AGREEING |= {"reserve", "stops", "pause"}


def play(text="", **fields):
    return json.loads(answers.play(answers.Ask(text, **fields)))


def texts(cell):
    return [line["text"] for line in cell["lines"]]


def post(client, body, url="/lab/play/"):
    return client.post(url, body, content_type="application/json")


def test_four_rulebooks_with_their_differences_books_and_totals():
    answer = play(MEETING)
    assert [row["differs"] for row in answer["rows"]] == [False, False, False, True]
    cells = answer["rows"][3]["cells"]
    assert [(cell["group"], texts(cell)) for cell in cells] == [
        (1, ["cancelled b1 300 stp"]),
        (2, ["rejected b1 stp"]),
        (3, ["trade b1 s2 200 22.10", "cancelled b1 100 stp"]),
        (1, ["cancelled b1 300 stp"]),
    ]
    assert "meets own orders last" in cells[2]["lines"][0]["why"]
    assert cells[2]["book"]["asks"] == [["s1", 200, "22.10", "N"]]
    assert [(x["traded"], x["prevented"]) for x in answer["totals"]][2:] == [(200, 100), (0, 200)]


def test_only_the_lines_that_differ_are_marked():
    text = "open\ns0 cy sell 100 22.00\n" + MEETING.removeprefix("open\n")
    lines = play(text)["rows"][-1]["cells"][2]["lines"]
    assert [(line["text"], line["shared"]) for line in lines] == [
        ("trade b1 s0 100 22.00", True),
        ("trade b1 s2 200 22.10", False),
    ]


@pytest.mark.parametrize("example", gallery.examples(), ids=lambda example: example.slug)
def test_each_example_plays_and_makes_a_quiz_with_choices(example):
    rows = play(example.scenario)["rows"]
    assert any(row["differs"] for row in rows) is (example.slug not in AGREEING)
    actual = {row["line"]: texts(row["cells"][3]) for row in rows}
    predictions = []
    while question := (quiz := play(example.scenario, quiz="own", predictions=predictions)["quiz"])[
        "question"
    ]:
        assert actual[question["line"]] in question["choices"]
        assert len(question["choices"]) > 1
        predictions.append("\n".join(actual[question["line"]]))
    assert [verdict["right"] for verdict in quiz["verdicts"]] == [True] * quiz["total"] != []


def test_every_one_day_case_of_the_scenario_files_plays_as_it_does_in_play():
    played = 0
    for path in (Path(__file__).parents[1] / "scenarios").rglob("*.scenario"):
        text = path.read_text(encoding="utf-8")
        for number, case in enumerate(parse(text).cases):
            answer = play(text, case=number)
            if any(step.text == "next-day" for step in case.steps):
                assert "one day" in answer["error"]["text"]
                continue
            column = ["arca-2009", "nsx-2010", "nyse-2013", "national"].index(case.rulebook.name)
            expected = [[x.line for x in step.outcomes] for step in play_case(case)]
            assert [texts(row["cells"][column]) for row in answer["rows"]] == expected
            played += 1
    assert played > 70


def test_a_quiz_holds_back_the_outcome_until_it_is_predicted():
    with_answers = MEETING + "> cancelled b1 300 stp\n#: Your buy order met...\n"
    asked = play(with_answers, quiz="nyse-2013")
    assert (asked["text"], asked["totals"]) == (MEETING, None)
    assert sharing.unpack(asked["fragment"].removeprefix("quiz=nyse-2013&s=")) == MEETING
    assert [row["line"] for row in asked["rows"]] == [1, 2, 3]
    assert asked["quiz"] == play(MEETING, quiz="national")["quiz"] | {"rulebook": "nyse-2013"}

    def verdict(prediction):
        return play(MEETING, quiz="nyse-2013", predictions=[prediction])["quiz"]["verdicts"][0]

    assert verdict("> CANCELLED b1 100 stp\ntrade b1 s2 200 @ $22.1 # sure")["right"]
    wrong = verdict("trade b1 s2 200 22.10\n>\nrejected")
    assert (wrong["right"], [line["shared"] for line in wrong["actual"]]) == (False, [True, False])
    assert not verdict("")["right"]


PEGS = "open\n" + "".join(f"p{n} ann buy 1 30 peg=primary\n" for n in range(100))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("open\n\nb1 ann buy 100 22.00 stpp=N", 3, "Did you mean 'stp='"),
        ("book\n" * 2001, 2001, "at most 2,000 lines"),
        ("#" * 200_001, None, "200,000 characters"),
        ("open\nclose\nnext-day", 3, "one day"),
        ("wait 30000\nwait -30000\nwait 30000", 3, "one day"),
        ("open\ns a sell 10,000,000 22 show=1\nb b buy 10,000,000 22", 3, "2,000 slices"),
        ("open\ns a sell 1 22 show=1\nreplace s qty=9999999\nb b buy 9999 market", 4, "slices"),
        (PEGS + "away 21 23\naway 22 23\n" * 30, 151, "5,000 outcomes"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_error_or_a_limit_points_at_its_line(text, line, words):
    answer = play(text)
    assert "rows" not in answer
    assert (answer["error"]["line"], words in answer["error"]["text"]) == (line, True)


def test_what_is_within_the_limits_plays(monkeypatch):
    assert len(play("book\n" * 2000)["rows"]) == 2000
    small_bite = "open\ns a sell 10,000,000 22 show=1\nb b buy 5 22"
    assert play(small_bite)["totals"][0]["traded"] == 5
    assert play("")["rows"] == []
    monkeypatch.setattr(limits, "MAX_CPU_SECONDS", -1)
    assert "seconds of work" in play(small_bite)["error"]["text"]


def test_a_link_holds_the_scenario_and_a_damaged_one_says_so(client):
    text = "case Zoë\nopen\ncase 二\nbook\n"
    shared = post(client, {"text": text, "case": 1}, "/lab/share/").json()
    start, _, packed = shared["link"].partition("&s=")
    assert (start, shared["qr"][:18]) == ("http://testserver/lab/#case=1", "data:image/svg+xml")
    answer = post(client, {"packed": packed, "case": 9}).json()
    assert (answer["text"], answer["cases"], answer["case"]) == (text, ["Zoë", "二"], 1)
    huge = base64.urlsafe_b64encode(zlib.compress(b" " * 10**7)).decode()
    for damaged in (packed[:-4], "é", "", huge):
        assert "cut short" in play(packed=damaged)["error"]["text"]


def test_the_page_is_open_to_all_and_bad_requests_get_a_reason(client, db):
    assert "2,000 lines" in client.get("/lab/").text
    assert (client.post("/lab/").status_code, client.get("/lab/play/").status_code) == (405, 405)
    assert post(Client(enforce_csrf_checks=True), {}).status_code == 403
    for body, status in [
        (b"\xff", 400),
        (b'{"text": "\xff"}', 400),
        (b'{"text": "\\ud800"}', 400),
        ({"case": -1}, 400),
        ({"text": "x" * 200_001}, 413),
        ({"text": "x" * 3_000_000}, 413),
    ]:
        response = post(client, body)
        assert (response.status_code, response.json()["error"]["line"]) == (status, None)
