"""The system's browser, seeing the server as a classroom does: plain http, and not localhost."""

import os
import shutil
from pathlib import Path

HOST = "classroom.test"
SIZES = {"laptop": {"width": 1366, "height": 768}, "phone": {"width": 390, "height": 844}}
FEATURES_OFF = (
    # Each window would start a renderer for an address bar that nobody sees.
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,"
    # These are from Playwright's own list, which ours replaces.
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
    "HttpsFirstBalancedModeAutoEnable,MediaRouter,OptimizationHints,PaintHolding,Translate"
)
_RUN_AXE = "options => axe.run(options).then(found => found.violations)"
_SETTLE = """() => document.getAnimations()
  .filter(each => Number.isFinite(each.effect.getComputedTiming().endTime))
  .forEach(each => each.finish())"""
LAUNCH_ARGS = [
    f"--host-resolver-rules=MAP {HOST} 127.0.0.1",
    "--no-proxy-server",
    "--disable-quic",
    f"--disable-features={FEATURES_OFF}",
]


def find_browser():
    names = ["chromium", "chromium-browser", "google-chrome", "chrome", "microsoft-edge", "msedge"]
    places = [
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        os.path.expandvars(r"%ProgramFiles%\Google\Chrome\Application\chrome.exe"),
        os.path.expandvars(r"%ProgramFiles(x86)%\Microsoft\Edge\Application\msedge.exe"),
    ]
    found = [*map(shutil.which, names), *places]
    return next((path for path in found if path and Path(path).is_file()), None)


def in_class(url):
    """One of the server's own links, by way of the made-up host name."""
    return url.replace("//127.0.0.1:", f"//{HOST}:")


class Pages:
    """Opens pages, each with its own cookies, and collects the errors in their consoles."""

    def __init__(self, browser):
        self.browser = browser
        self.errors = []
        self._allowed = []

    def __call__(self, server, path=None, *, size="laptop", scheme="light", signed_in=False):
        """A page on which `goto("/path")` reaches the server. `signed_in` uses up its link."""
        context = self.browser.new_context(
            base_url=in_class(server.url),
            viewport=SIZES[size],
            color_scheme=scheme,
            is_mobile=size == "phone",
            has_touch=size == "phone",
        )
        context.on("console", self._note)
        context.on("weberror", lambda error: self.errors.append(str(error.error)))
        page = context.new_page()
        if signed_in:
            page.goto(in_class(server.sign_in_link))
        if path is not None:
            page.goto(in_class(path))
        return page

    def _note(self, message):
        if message.type == "error":
            self.errors.append(f"{message.text} ({message.location['url']})")

    def allow(self, *fragments):
        """Expect console errors that hold any of these texts, such as "WebSocket connection"."""
        self._allowed += fragments

    def unexpected_errors(self):
        return [text for text in self.errors if not any(part in text for part in self._allowed)]


def assert_accessible(page, *, every_impact=False):
    """Fail on any serious or critical axe violation, or on any at all."""
    from axe_playwright_python.sync_playwright import Axe

    # Preloading copies style sheets into the page, which the content security policy forbids.
    options = {"resultTypes": ["violations"], "preload": False}
    page.evaluate(_SETTLE)
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    found = [
        f"{violation['id']}: {node['html']}\n{node['failureSummary']}"
        for violation in page.evaluate(_RUN_AXE, options)
        if every_impact or violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]
    assert not found, "\n".join(found)
