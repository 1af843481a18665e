"""Running a market from the instructor's console, in a browser."""

from playwright.sync_api import expect

_STEPS = {
    "open": ("Open the market", "Opened"),
    "halt": ("Halt trading", "Halted"),
    "resume": ("Resume trading", "Resumed"),
    "close": ("Close the market", "Closed"),
    "next-day": ("Start the next day", "A new day"),
}


def run_step(page, step):
    """On /teach/CODE/: open, halt, resume, close or next-day, and wait until it is done."""
    label, done = _STEPS[step]
    page.get_by_role("button", name=label).click()
    if step == "close":
        page.get_by_role("button", name="Yes, go ahead").click()
    expect(page.locator("#toast")).to_contain_text(done)
