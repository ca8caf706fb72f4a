import os
import shutil

import pytest


def without_browser(reason):
    if os.environ.get("ZACEPLENIE_REQUIRE_BROWSER"):
        pytest.fail(reason)
    pytest.skip(reason)


@pytest.fixture(scope="module")
def browser():
    try:
        from playwright.sync_api import Error, sync_playwright
    except ImportError:
        without_browser("Playwright is not installed")
    with sync_playwright() as playwright:
        names = "chromium", "chromium-browser", "google-chrome", playwright.chromium.executable_path
        program = next(filter(None, map(shutil.which, names)), None)
        if program is None:
            without_browser("there is no Chromium on the PATH, and none from `playwright install chromium`")
        try:
            browser = playwright.chromium.launch(executable_path=program, args=["--disable-background-networking"])
        except Error as error:
            without_browser(f"Chromium does not start: {error.message.splitlines()[0]}")
        yield browser
        browser.close()
