"""Make watch.png from the hob in preview.md: `python -m docs.pictures.watch`. It needs Playwright and Chromium."""

import re
import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from tests.support.watching import PATIENCE, watching

HERE = Path(__file__).parent


def main():
    expect.set_options(timeout=PATIENCE * 1000)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        spec = Path(folder, "specs", "new-hob.yaml")
        spec.parent.mkdir()
        manual = (HERE.parent / "preview.md").read_text(encoding="utf-8")
        spec.write_text(re.search(r"# new-hob.yaml\n[^`]*", manual)[0], encoding="utf-8")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 860})
        with watching(spec) as server:
            page.goto(server.address)
            expect(page.locator("#status")).to_have_text("")
            page.get_by_role("button", name="Close-up").first.click()
            page.get_by_role("button", name="Zoom in").first.click()
            page.locator('[name="parameters.depth"]').fill("1.15")
            expect(page.locator("#results [data-change]").first).to_be_attached()
            expect(page.locator("#status")).to_have_text("")
            page.locator(".spot.segment").nth(4).hover()
            page.screenshot(path=HERE / "watch.png")


if __name__ == "__main__":
    main()
