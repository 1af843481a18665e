import subprocess
import sys

import pytest

from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import builtin_lessons, builtin_source, read_lesson
from sandbox.cli import ROOT

GOAL = "firms[1].desks[1].goal"


def edited(name, old, new):
    text = builtin_source(name).decode()
    assert old in text
    return text.replace(old, new, 1).encode()


@pytest.mark.parametrize(
    ("name", "old", "new", "key", "says"),
    [
        ("two-desks", "seconds = 360", 'seconds = "six"', "rounds[1].seconds", "1 to 21,600"),
        ("two-desks", "seconds = 360", "secnds = 360", "rounds[1].secnds", "Did you mean seconds"),
        ("two-desks", "seconds = 360", "seconds = ", "seconds", "line "),
        ("two-desks", "seconds = 360", "cash = 5", "rounds[1].cash", "top of the file"),
        ("two-desks", 'title = "With STP"', "", "rounds[2].title", "missing"),
        ("two-desks", 'title = "With STP"', "title = “With”", "title", "straight quotes"),
        ("two-desks", 'title = "With STP"', "title = With STP", "title", "text in quotes"),
        ("two-desks", "close = 22.00", "close = $22.00", "close", "no $, % or comma"),
        ("two-desks", "shares = 5000", "shares = 5,000", "shares", "no $, % or comma"),
        ("two-desks", "shares = 5000", "shares: 5000", "shares", "Expected = after"),
        ("two-desks", "require_stp = true", "require_stp = True", "require_stp", "small letters"),
        ("two-desks", "review = 180", "review = 180\nreview = 9", "review", "only once"),
        ("two-desks", "sets = 2", "sets =\xa02", "sets", "no-break space"),
        ("two-desks", "[[symbols]]", "[symbols]", "symbols", "[[symbols]]"),
        ("two-desks", 'stp = "N"', 'stp = "X"', "rounds[2].stp", '"N"'),
        ("two-desks", 'stp = "N"', "", "rounds[2].stp", "require_stp"),
        ("two-desks", 'mpid = "ACME"', 'mpid = "acme!"', "firms[1].mpid", "four capitals"),
        ("two-desks", '"desk"', '"dusk"', "firms[1].desks[1].robot.kind", '"maker"'),
        ("two-desks", "close = 22.00", "close = 22.005", "symbols[1].close", "whole cents"),
        ("two-desks", "close = 22.00", "close = nan", "symbols[1].close", "whole cents"),
        ("two-desks", "close = 22.00", "close = 1e999999", "symbols[1].close", "whole cents"),
        ("two-desks", "close = 22.00", 'close = "22,50"', "symbols[1].close", "a number"),
        ("two-desks", "at = 170", "at = 400", "rounds[1].events[1].at", "-20 to 359"),
        ("two-desks", "move = 0.6", "move = -100", "rounds[1].events[1].move", "-90 to 900"),
        ("two-desks", "move = 0.6", 'symbol = "ABC"', "rounds[1].events[1].symbol", "XYZ"),
        ("two-desks", "sets = 2", 'rulebook = "lse"', "rulebook", "national"),
        ("two-desks", '"maker"', '"budget"', "robots[1].kind", "values and costs"),
        ("affiliates", "HRBR = 74", "HRBX = 74", "firms[3].owners.HRBX", "another firm"),
        ("affiliates", "HRBR = 74", "HRBR = true", "firms[3].owners.HRBR", "a number"),
        ("two-desks", "target = 2000", "target = 0", "firms[1].desks[1].goal.target", "expected"),
        ("two-desks", '"vwap"', '"twap"', "firms[1].desks[1].goal.benchmark", '"arrival"'),
        ("two-desks", "commission = 0.25", "commission = -1", GOAL + ".commission", "expected"),
        ("two-desks", 'kind = "client"', 'kind = "agent"', GOAL + ".kind", '"maker"'),
        ("two-desks", "taker = 0.003", "taker = nan", "fees.taker", "expected"),
        ("two-desks", "rebate = 0.002", "rebate = 0.004", "fees.rebate", "taker"),
        ("two-desks", "fine = 0.10", "fine = -1", "rounds[1].fine", "expected"),
        ("two-desks", "buying_power = 4", "buying_power = 0", "buying_power", "expected"),
        ("first-orders", 'do = "market"', 'do = "dance"', "rounds[1].steps[1].do", '"cancel"'),
        ("price-discovery", "payoff = 5", "", "rounds[1].payoff", "clues"),
        ("affiliates", "HRBR = 74", "HRBR = 74, KEEL = 30", "firms[3].owners", "100 or less"),
        ("double-auction", "[[3.00],", "[3.00,", "rounds[1].values[1]", "a list"),
        ("double-auction", "[[3.00],", "[[1, 3],", "rounds[1].values[1]", "highest first"),
        ("double-auction", "costs = ", "# ", "rounds[1].costs", "a list for each trader"),
        ("double-auction", "close = 1.40", "luld_tier = 1", "symbols[1].luld_tier", "left out"),
        ("zero-intelligence", "periods = 20", "periods = 7", "rounds[1].seconds", "multiple"),
        ("real-flow", '"replay"', '"noise"', "robots", "two replay robots"),
    ],
)
def test_a_mistake_is_reported_with_its_key_and_what_was_expected(name, old, new, key, says):
    with pytest.raises(LessonError) as caught:
        read_lesson(edited(name, old, new))
    assert caught.value.key == key
    assert str(caught.value).startswith(f"{key}: ")
    assert says in str(caught.value)


@pytest.mark.parametrize(
    ("source", "says"),
    [
        (b"", "title: this key is missing"),
        (b"PK\x03\x04", "zip archive"),
        (b"#" * 300_000, "at most 256 KB"),
        (b"a = " + b"[" * 5000, "not valid TOML"),
        (b'brief = """\nHello\nnotes = """\nAllow ten minutes.\n"""', 'check the """'),
    ],
    ids=["empty", "zip", "huge", "nested", "unclosed"],
)
def test_a_file_that_is_no_lesson_is_refused(source, says):
    with pytest.raises(LessonError, match=says):
        read_lesson(source)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(encoding):
    text = builtin_source("two-desks").decode().replace("Acme", "Société")
    saved = text.replace("\n", "\r\n").encode(encoding)
    assert read_lesson(saved) == read_lesson(text.encode())


def test_a_round_keeps_the_values_and_costs_of_the_one_before():
    first, second, *_, last = builtin_lessons()["double-auction"].rounds
    assert (second.values, second.costs) == (first.values, first.costs)
    assert last.costs == first.costs
    assert last.values != first.values


def test_the_manuals_example_is_a_lesson():
    manual = (ROOT / "docs/lessons.md").read_text(encoding="utf-8")
    example = manual.split("```toml\n")[1].split("```")[0]
    assert read_lesson(example.encode()).title == "Earnings day"


def test_the_built_in_lessons_are_listed_without_the_encoding_guesser_and_its_memory():
    code = (
        "import sys; from sandbox.classroom.lessons.reader import builtin_lessons as lessons;"
        "print(bool(lessons()), 'chardet' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout == "True False\n"
