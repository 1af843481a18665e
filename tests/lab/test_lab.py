import base64
import json
import zlib
from pathlib import Path
from unittest import mock

import pytest
from django.test import Client
from msgspec.structs import replace

from engine.identity import Level
from engine.modifiers import MODIFIER_SPELLINGS, Modifier
from engine.rulebooks import RULEBOOKS
from engine.scenario.differences import differences
from engine.scenario.parse import parse
from engine.scenario.play import play_case
from sandbox.lab import answers, gallery, limits, sharing
from sandbox.lab.compare import played_steps
from tests.reports.stored import words

MEETING = "open\ns1 ann sell 200 22.10 stp=N\ns2 bob sell 200 22.10\nb1 ann buy 300 22.10 stp=N\n"
FOUR = ["arca-2009", "nsx-2010", "nyse-2013", "national"]


def play(text="", **fields):
    return json.loads(answers.play(answers.Ask(text, **fields)))


def texts(cell):
    return [line["text"] for line in cell["lines"]]


def post(client, body, url="/lab/play/"):
    return client.post(url, body, content_type="application/json")


def test_four_rulebooks_with_their_differences_books_and_totals():
    answer = play(MEETING, rulebooks=FOUR)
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
    lines = play(text, rulebooks=FOUR)["rows"][-1]["cells"][2]["lines"]
    assert [(line["text"], line["shared"]) for line in lines] == [
        ("trade b1 s0 100 22.00", True),
        ("trade b1 s2 200 22.10", False),
    ]


def test_every_one_day_case_of_the_scenario_files_plays_as_it_does_in_play():
    played = 0
    for path in (Path(__file__).parents[1] / "scenarios").rglob("*.scenario"):
        text = path.read_text(encoding="utf-8")
        for number, case in enumerate(parse(text).cases):
            answer = play(text, case=number)
            if any(step.text == "next-day" for step in case.steps):
                assert "one day" in answer["error"]["text"]
                continue
            column = list(RULEBOOKS).index(case.rulebook.name)
            expected = [[x.line for x in step.outcomes] for step in play_case(case)]
            assert [texts(row["cells"][column]) for row in answer["rows"]] == expected
            played += 1
    assert played > 70


def outcomes(step):
    return [(x["rulebooks"], [line["text"] for line in x["lines"]]) for x in step["groups"]]


def test_rulebooks_that_agree_are_grouped_with_the_largest_group_first():
    answer = play(MEETING, grouped=True)
    assert answer["rulebooks"] == list(RULEBOOKS)
    most = ["arca-2009", "national", "cboe-bzx", "nasdaq", "coinbase", "binance"]
    assert outcomes(answer["steps"][3]) == [
        (most, ["cancelled b1 300 stp"]),
        (["cme-globex", "xetra-2020"], ["rejected b1 stp-not-allowed"]),
        (["nsx-2010"], ["rejected b1 stp"]),
        (["nyse-2013"], ["trade b1 s2 200 22.10", "cancelled b1 100 stp"]),
    ]
    assert answer["refusing"] == ["cme-globex", "xetra-2020"]
    assert [(x["rulebooks"][0], x["totals"]["traded"]) for x in answer["endings"]] == [
        ("arca-2009", 0),
        ("cme-globex", 0),
        ("nsx-2010", 0),
        ("nyse-2013", 200),
    ]
    first, refusing, _, last = answer["steps"][3]["groups"]
    assert first["gist"] == {
        "text": "The incoming order's modifier decides, and yours was N (cancel newest), so the "
        "rest of your order was cancelled and the resting order stayed.",
        "under": None,
    }
    assert refusing["gist"]["under"] == "cme-globex"
    assert "with everyone else at a price before" in last["gist"]["text"]


@pytest.mark.parametrize("example", gallery.examples(), ids=lambda example: example.slug)
def test_the_groups_hold_each_rulebooks_own_lines_words_and_book(example):
    rows, answer = play(example.scenario)["rows"], play(example.scenario, grouped=True)
    for row, step in zip(rows, answer["steps"], strict=True):
        cells = dict(zip(RULEBOOKS, row["cells"], strict=True))
        assert len(step["groups"]) == len({tuple(texts(cell)) for cell in cells.values()})
        for group in step["groups"]:
            books = {name: x["book"] for x in group["books"] for name in x["rulebooks"]}
            for n, name in enumerate(group["rulebooks"]):
                cell = cells.pop(name)
                said = [(x["text"], answer["explanations"][x["whys"][n]]) for x in group["lines"]]
                assert said == [(line["text"], line["why"]) for line in cell["lines"]]
                assert books[name] == cell["book"]
            assert bool(group["gist"]) == bool(group["lines"])
            assert not group["gist"] or ". " not in group["gist"]["text"]
        assert not cells


def test_the_picked_rulebooks_are_played_and_go_into_the_link():
    answer = play(MEETING, rulebooks=["binance", "lse", "nasdaq", "binance"], grouped=True)
    assert outcomes(answer["steps"][3]) == [(["nasdaq", "binance"], ["cancelled b1 300 stp"])]
    assert answer["fragment"].startswith("compare=nasdaq,binance&s=")
    for picks in ([], ["lse"], list(RULEBOOKS)):
        answer = play(MEETING, rulebooks=picks)
        assert (answer["rulebooks"], answer["fragment"][:2]) == (list(RULEBOOKS), "s=")


def test_a_quiz_adds_its_own_rulebook_and_does_not_ask_about_others_rejections():
    asked = play(MEETING, quiz="nyse-2013", rulebooks=["xetra-2020"], grouped=True)
    assert asked["rulebooks"] == ["nyse-2013", "xetra-2020"]
    assert (asked["quiz"]["total"], asked["endings"], len(asked["steps"])) == (1, None, 3)
    assert "trade" not in json.dumps(asked["steps"]) + json.dumps(asked["explanations"])
    assert play(MEETING, quiz="xetra-2020")["quiz"]["total"] == 2


def test_a_quizs_wrong_choices_come_from_every_modifier():
    text = "open\nb1 ann buy 100 22.00 stp=N\ns1 ann sell 300 22.00 stp=N\n"
    played = []

    def spy(case, rulebook, budget):
        played.append((case.steps[-1].command.stp, rulebook))
        return played_steps(replace(case, steps=case.steps[:1]), rulebook, budget)

    with mock.patch("sandbox.lab.quiz.played_steps", spy):
        play(text, quiz="national", rulebooks=["national"])
    assert [MODIFIER_SPELLINGS.get(letter) for letter, _ in played] == [None, *Modifier]
    assert all(letter in (None, *rulebook.letters) for letter, rulebook in played)


def test_the_tables_and_the_notation_name_every_rulebook_modifier_and_level(client, db):
    page = words(client.get("/lab/").text)
    for book in RULEBOOKS.values():
        assert f"{book.title} {book.source} {' '.join(book.letters)} " in page
        assert all(sentence in page for sentence in differences(book))
    for modifier in Modifier:
        assert f"stp={modifier}" in page
        assert f", {modifier.rule.name} {modifier.rule.promise[:1].upper()}" in page
    assert f"One of {', '.join(Level)}" in page
    assert "0 incoming, 500 resting 500 incoming, 0 resting Cboe BZX" in page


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
    busy = "open\n" + "".join(
        f"o{n} t{n % 7} {'sell' if n % 2 else 'buy'} 100 22.{n * 7 % 11:02d}\n" for n in range(1999)
    )
    answer = play(busy, grouped=True)
    assert (len(answer["steps"]), answer["rulebooks"]) == (2000, list(RULEBOOKS))
    monkeypatch.setattr(limits, "MAX_CPU_SECONDS", -1)
    assert "work is passed. Shorten this, or compare fewer" in play(small_bite)["error"]["text"]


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
