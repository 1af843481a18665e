"""A short class in Firefox and in WebKit, Safari's engine, and what an older browser is told."""

import os
import shutil
import subprocess
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect
from selenium import webdriver
from selenium.common.exceptions import WebDriverException
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

from tests.support.screen import class_market


def installed(*names):
    found = [shutil.which(name) for name in names]
    if not all(found):
        pytest.skip(f"This needs {' and '.join(names)} on the PATH.")
    return found


def firefox(stack):
    options = webdriver.FirefoxOptions()
    options.binary_location, driver = installed("firefox-esr", "geckodriver")
    options.add_argument("-headless")
    options.set_preference("network.proxy.type", 0)
    options.ignore_local_proxy_environment_variables()
    return webdriver.Firefox(options, webdriver.FirefoxService(driver))


def webkit(stack):
    driver, xvfb = installed("WebKitWebDriver", "Xvfb")
    screen = [xvfb, "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"]
    display = stack.enter_context(subprocess.Popen(screen, stdout=subprocess.PIPE, text=True))
    stack.callback(display.terminate)
    options = webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    env = {name: value for name, value in os.environ.items() if "proxy" not in name.lower()}
    env["DISPLAY"] = f":{display.stdout.readline().strip()}"
    try:
        return webdriver.WebKitGTK(options, webdriver.WebKitGTKService(driver, env=env))
    except WebDriverException as error:
        pytest.skip(f"WebKit's driver cannot start its browser here: {error.msg}")


@pytest.mark.slow
@pytest.mark.parametrize("start", [firefox, webkit])
def test_a_short_class(server, start):
    code = class_market(server)["code"]
    with ExitStack() as stack:
        browser = stack.enter_context(start(stack))
        wait = WebDriverWait(browser, 60, ignored_exceptions=[WebDriverException]).until

        def find(selector):
            return wait(lambda _: browser.find_element(By.CSS_SELECTOR, selector))

        def click(selector):
            wait(lambda _: find(selector).click() or True)

        def shows(selector, text):
            wait(
                lambda _: text in find(selector).get_property("innerText"),
                f"{selector} never said {text}",
            )

        browser.set_window_size(1366, 850)
        browser.get(f"{server.url}/j/{code}/")
        assert not find("#too-old").is_displayed()
        find("[name=name]").send_keys("Ada Park")
        click("button.primary")
        shows("#connection", "Live")
        click("#send")
        shows("#activity", "Accepted")
        shows("#ladder", "22.00")
        click("#ticket label:has([value=sell])")
        click("#send")
        shows("#activity", "UROUT")
        click("#activity li button")
        shows("body", "cancel newest")

        browser.get(server.sign_in_link)
        browser.get(f"{server.url}/teach/{code}/")
        shows("#students", "Ada Park")
        click("#locked")
        shows("#toast", "locked")


def test_the_join_page_tells_a_browser_that_is_too_old(server, pages):
    page = pages(server, "/")
    expect(page.locator("#too-old")).to_be_hidden()
    page.add_init_script("CSS.supports = () => false")
    page.reload()
    expect(page.get_by_text("This browser is too old")).to_be_visible()
