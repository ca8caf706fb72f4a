"""The live page as Chromium shows it."""

import shutil
from pathlib import Path

import pytest

from tests.support.watching import PATIENCE, ROOT, edit, watching

pytestmark = pytest.mark.slow
expect = pytest.importorskip("playwright.sync_api").expect
OUTLINE = "#drawing defs path >> nth=0"
CASES = {
    "gears/spur": ("shift", "0.2", "0.3", "geometry.tip_diameter", "65.2 mm", "+0.4"),
    "profiles/iso-rack": ("parameters.rho", "0.38", "0.2", "segments[3].length", "0.24435", "−0.21991"),
    "pairs/reducer": ("center_distance", "110", "110.5", "mesh.center_distance", "110.5", "+0.5"),
    "cams/roller": ("base_radius", "40", "45", "geometry.base_radius", "45", "+5"),
}
"""A key, its value and another; then a result, and what it becomes and changes by."""


@pytest.fixture
def page(browser):
    """The test fails afterwards if the page complained, or asked another host for anything."""
    context = browser.new_context(viewport={"width": 1200, "height": 900})
    context.set_default_timeout(PATIENCE * 1000)
    expect.set_options(timeout=PATIENCE * 1000)
    page, complaints, requests = context.new_page(), [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.on("request", lambda request: requests.append(request.url))
    yield page
    context.close()
    # The browser itself logs each look for a server that has gone.
    assert [each for each in complaints if "ERR_CONNECTION_" not in each] == []
    assert all(each.removeprefix("blob:").startswith("http://127.0.0.1:") for each in requests)


def copied(example, tmp_path):
    (tmp_path / "specs").mkdir()
    return Path(shutil.copy(ROOT / "specs" / f"{example}.yaml", tmp_path / "specs"))


def opened(page, server):
    page.goto(server.address)
    expect(page.locator("#status")).to_have_text("")


def field(page, path):
    return page.locator(f'input[name="{path}"]')


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def view(page):
    return page.locator("#drawing .stage").first.evaluate("stage => stage.stage.state()")


def dragged(page, path):
    """Drag a slider a little to the right, and see the part follow before the button is let go."""
    slider, outline = page.get_by_label(f"Slider for {path}"), page.locator(OUTLINE).get_attribute("d")
    slider.scroll_into_view_if_needed()
    box = slider.bounding_box()
    share = slider.evaluate("slider => (slider.value - slider.min) / (slider.max - slider.min)")
    x, y = box["x"] + 8 + share * (box["width"] - 16), box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 2, y, steps=2)
    expect(page.locator(OUTLINE)).not_to_have_attribute("d", outline)
    page.mouse.up()
    return field(page, path).input_value()


@pytest.mark.parametrize("example", CASES)
def test_a_sitting(page, tmp_path, example):
    path, old, new, result, value, change = CASES[example]
    spec, key = copied(example, tmp_path), path.rpartition(".")[2]
    original, cell = spec.read_text(), page.locator(f'[data-key="{result}"]', has_text=value).first
    with watching(spec) as server:
        opened(page, server)
        press(page, "Close-up")
        for slider in page.get_by_label("Position in the motion").all():
            slider.fill("7")
        seen, outline = view(page), page.locator(OUTLINE).get_attribute("d")

        edit(spec, f"{key}: {old}", f"{key}: {new}")
        expect(cell).to_have_attribute("data-change", change)
        expect(field(page, path)).to_have_value(new)
        assert page.locator(OUTLINE).get_attribute("d") != outline
        assert (view(page), page.locator("#drawing .ghost").count() > 0) == (seen, True)

        edit(spec, f"{key}: {new}", f"{key}: oops")
        expect(page.locator("#findings .error")).to_contain_text("oops")
        expect(page.get_by_text("The last good part")).to_be_visible()
        expect(page.locator('[data-role="drawing"] #drawing .actor').first).to_be_visible()
        edit(spec, f"{key}: oops", f"{key}: {new}")
        expect(page.get_by_text("The last good part")).to_be_hidden()
        expect(field(page, path)).to_have_value(new)

        turned = dragged(page, path)
        press(page, "Save")
        expect(page.locator("#notice")).to_have_text("Saved 1 number.")
        assert spec.read_text() == original.replace(f"{key}: {old}", f"{key}: {turned}")

        spec.unlink()
        expect(page.locator('[data-code="missing_file"]')).to_be_visible()
        spec.write_text(original)
        expect(field(page, path)).to_have_value(old)
    expect(page.get_by_text("The server has gone.")).to_be_visible()
    edit(spec, f"{key}: {old}", f"{key}: {new}")
    with watching(spec, server.port) as again:
        expect(field(page, path)).to_have_value(new)
        expect(page.get_by_text("The server has gone.")).to_be_hidden()
        assert again.query != server.query
        assert (page.url, view(page)) == (again.address, seen)
    assert list(spec.parent.iterdir()) == [spec]


def test_on_a_phone_and_by_keyboard(page, tmp_path):
    spec = copied("gears/spur", tmp_path)
    page.set_viewport_size({"width": 360, "height": 740})
    with watching(spec) as server:
        opened(page, server)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        while page.evaluate("document.activeElement.ariaLabel") != "Slider for teeth":
            page.keyboard.press("Tab")
        page.keyboard.press("ArrowRight")
        expect(page.locator('#facts [data-key="geometry.teeth"]')).to_have_text("31")
        for _ in range(3):
            page.keyboard.press("Tab")
        page.keyboard.type("-1")
        expect(page.locator("#drawing .spot.warning").first).to_be_attached()
        page.locator('[data-code="undercut"]').hover()
        expect(page.locator(".spot.lit").first).to_be_attached()
        press(page, "Revert")
        expect(field(page, "shift")).to_have_value("0.2")
        field(page, "teeth").fill("40")

        edit(spec, "face_width: 20", "face_width: 22")
        expect(field(page, "face_width")).to_have_value("22")
        written = spec.read_text()
        page.get_by_role("button", name="Save").press("Enter")
        expect(page.locator("#notice")).to_contain_text("Not saved: spur.yaml has changed")
        assert spec.read_text() == written

        for name, start in [("DXF", b"SECTION"), ("STL", b""), ("Report", b"teeth: 40")]:
            with page.expect_download() as download:
                press(page, name)
            content = Path(download.value.path()).read_bytes()
            assert start in content
            assert name != "STL" or len(content) == 84 + 50 * int.from_bytes(content[80:84], "little")

        press(page, "Save")
        press(page, "Keep my numbers")
        page.keyboard.press("Enter")
        expect(page.locator("#notice")).to_have_text("Saved 1 number.")
        assert spec.read_text() == written.replace("teeth: 30", "teeth: 40")


def test_a_segment_gives_its_line(page, tmp_path):
    spec = copied("profiles/iso-rack", tmp_path)
    edit(spec, "until: {x: pi/2}", "until: {y: 5}")
    with watching(spec) as server:
        opened(page, server)
        page.locator("#fault .spot.segment").nth(2).hover()
        expect(page.locator(".pointed")).to_contain_text("iso-rack.yaml, line 11")
        page.locator("#fault .window svg").press("n")
        expect(page.locator(".pointed")).to_contain_text("segments[3]: arc")
        expect(page.locator("#fault .spot.error").first).to_be_attached()
