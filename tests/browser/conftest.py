"""One real `baywise serve` and one Chromium, shared by all the use cases."""

import os
import shutil
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from tests.browser.server import serving, small_call

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
WINDOW = {"width": 1366, "height": 768}
PATIENCE_MS = 30_000


def pytest_collection_modifyitems(items):
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="session")
def chromium_path():
    path = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if path is None:
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("no Chromium is on PATH")
    return path


# Playwright keeps an event loop running, so it must end before the tests of other folders begin.
@pytest.fixture(scope="module")
def browser(chromium_path):
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        # Software WebGL, for machines without a graphics card.
        flags = ["--enable-unsafe-swiftshader"]
        yield playwright.chromium.launch(executable_path=chromium_path, args=flags)


@pytest.fixture(scope="session")
def server(chromium_path, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("served")) as server:
        yield server


@pytest.fixture(scope="session")
def planned(server):
    """A finished job on a small generated call. It is shared: do not change or delete the call."""
    return server.plan(server.add_call(small_call("Shared call")))


@pytest.fixture
def refusals():
    """A test that has a request refused on purpose adds the status, as Chromium logs each one."""
    return set()


@pytest.fixture
def page(browser, server, refusals):
    """A fresh tab. The test fails on any console error, and on any request to another host."""
    context = browser.new_context(base_url=server.url, viewport=WINDOW, reduced_motion="reduce")
    context.set_default_timeout(PATIENCE_MS)
    faults = []

    def on_console(message):
        expected = any(f"status of {status} " in message.text for status in refusals)
        if message.type == "error" and not expected:
            faults.append(f"console: {message.text}")

    def on_request(request):
        if not request.url.startswith((f"{server.url}/", "blob:", "data:")):
            faults.append(f"request to another host: {request.url}")

    context.on("console", on_console)
    context.on("request", on_request)
    context.on("weberror", lambda raised: faults.append(f"uncaught: {raised.error}"))
    tab = context.new_page()
    yield tab
    faults += serious_findings(tab)
    context.close()
    assert faults == []


@pytest.fixture
def audit(page):
    """Checks accessibility now. `page` does so itself for the view that a test ends on."""

    def check():
        assert serious_findings(page) == []

    return check


def serious_findings(page):
    return [
        f"axe {violation['id']}: {node['html']} {node['failureSummary']}"
        for violation in Axe().run(page).response["violations"]
        if violation["impact"] in ("serious", "critical")
        for node in violation["nodes"]
    ]
