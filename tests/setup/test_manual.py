"""The manual, against itself and the product."""

import re

import pytest

from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_lessons
from tests.support.server import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    names = [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]
    return {*names, *(f"{name}-1" for name in names if names.count(name) > 1)}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(page)):
        target = page.parent / path if path else page
        assert target.is_file(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_each_button_that_the_guide_names_is_in_the_product():
    files = [x for name in ("templates", "static", "sandbox") for x in (ROOT / name).rglob("*.*")]
    kinds = ".html", ".js", ".py", ".toml"
    product = "".join(x.read_text(encoding="utf-8") for x in files if x.suffix in kinds)
    named = re.findall(r"(?<!\n\n)\*\*(\w[^*]*)\*\*", prose(ROOT / "docs/guide.md"))
    assert len(named) > 20
    assert [each for each in named if each not in product] == []


def test_the_syllabus_and_the_list_have_every_lesson():
    syllabus = prose(ROOT / "docs/guide.md").partition("## Twelve weeks")[2]
    assert [name for name in BUILTIN_NAMES if f"`{name}`" not in syllabus] == []
    listed = re.findall(
        r"^\| `([\w-]+)` \| (\d+) \|", prose(ROOT / "docs/lessons.md"), re.MULTILINE
    )
    minutes = {name: str(lesson.minutes) for name, lesson in builtin_lessons().items()}
    assert dict(listed[: len(minutes)]) == minutes
