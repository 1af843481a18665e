"""One page in each shape of screen, and what must be true of it in all of them.

With OPENBELL_PICTURES set to a folder, each shape's picture is saved there.
"""

import os
from pathlib import Path

from tests.support.browser import assert_accessible

SHAPES = [
    (375, 553, 100),
    (390, 780, 100),
    (844, 390, 100),
    (1366, 768, 100),
    (390, 780, 200),
    (1366, 768, 200),
]
"""Width, height, and the size of text as a percentage."""

SETTLED = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
TO_THE_TOP = "for (const box of document.querySelectorAll('.desk, .work')) box.scrollTop = 0"
IN_SIGHT = """node => {
  const { x, y, width, height } = node.getClientRects()[0] ?? new DOMRect();
  const on = (share) => node.contains(document.elementFromPoint(x + width / 2, y + height * share));
  return height > 0 && x >= 0 && x + width <= innerWidth + 1 && on(0.2) && on(0.8);
}"""
TOO_WIDE = """width =>
  [...document.querySelectorAll("html, .top-bar, .desk, .work, .quote, dialog[open]")]
  .filter((box) => box.scrollWidth > Math.min(width, box.clientWidth) + 1)
  .map((box) => box.className || box.tagName)"""


def _shapes(page):
    """Each shape in turn, ending on the smallest. Text grows by the browser's own setting."""
    browser = page.context.new_cdp_session(page)
    for width, height, text in reversed(SHAPES):
        browser.send("Page.setFontSizes", {"fontSizes": {"standard": 16 * text // 100}})
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate(TO_THE_TOP)
        page.evaluate(SETTLED)
        assert page.evaluate("getComputedStyle(document.documentElement).fontSize") == (
            f"{16 * text // 100}px"
        )
        yield width, height, text


def faults(page, name, together, *, on_phones=(), on_laptops=()):
    """In any shape, what is out of sight or too wide. With large text she may scroll to a part."""
    found = []
    for width, height, text in _shapes(page):
        shape = f"{name}-{width}x{height}-{text}"
        if folder := os.environ.get("OPENBELL_PICTURES"):
            page.screenshot(path=Path(folder) / f"{shape}.png")
        is_laptop = (width, text) == (1366, 100)
        for selector in (*together, *(on_laptops if is_laptop else on_phones)):
            part = page.locator(selector).first
            if text > 100:
                part.evaluate("node => node.scrollIntoView({ block: 'center' })")
            if not part.evaluate(IN_SIGHT):
                found.append(f"{shape}: {selector} is out of sight")
        found += [f"{shape}: {box} is too wide" for box in page.evaluate(TOO_WIDE, width)]
        try:
            assert_accessible(page, every_impact=True)
        except AssertionError as error:
            found.append(f"{shape}: {error}")
    print(*found, sep="\n", flush=True)  # a walk may stop before it has asserted
    return found
