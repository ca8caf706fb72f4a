"""Reports as Chromium shows them. Pages are opened as files, and nothing else may be asked for."""

import io
import re
from pathlib import Path

import numpy as np
import pytest

from zaceplenie.findings import note
from zaceplenie.output.blocks import Axis, Chart, Map, MapLayer, ReportSection, Series, Table, Text
from zaceplenie.output.report import write_report
from zaceplenie.registry import KINDS
from zaceplenie.version import VERSION

NAME = '</script><b>=1+1 & "$x$" {{ 7*7 }}'
LEAST_TYPE = """() => Math.min(...[...document.querySelectorAll("body *")]
    .filter(each => each.checkVisibility() && [...each.childNodes].some(node => node.nodeType == 3 && node.data.trim()))
    .filter(each => !each.closest("title"))
    .map(each => [parseFloat(getComputedStyle(each).fontSize), each.getScreenCTM?.() ?? {a: 1, b: 0}])
    .map(([size, {a, b}]) => size * Math.hypot(a, b)))"""
PLACES = "actors => actors.map(actor => actor.getAttribute('transform'))"


@pytest.fixture
def visit(browser):
    """Open a file. The test fails afterwards if the page complained or asked for anything."""
    context = browser.new_context(offline=True, viewport={"width": 1200, "height": 900})
    page, complaints, requests = context.new_page(), [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    page.on("request", lambda request: requests.append(request.url))

    def open_file(path: Path):
        page.goto(path.as_uri())
        return page

    yield open_file
    assert complaints == []
    assert requests == [page.url]
    context.close()


@pytest.fixture(scope="module")
def odd_report(gear_with, tmp_path_factory):
    """A gear's report in which every text is `NAME`, with a map of x + 100 y."""
    x, y = np.arange(11.0), np.arange(5.0)
    values, words = x + 100 * y[:, None], np.where(x + 0 * y[:, None] > 5, NAME, "")
    blocks = [
        Text(NAME),
        Table([NAME], [[NAME]], NAME),
        Chart("chart", NAME, Axis(NAME, "mm"), Axis(NAME, ""), [Series(NAME, x, x)], caption=NAME),
        Map(
            "map",
            NAME,
            Axis("x", "mm"),
            Axis("y", ""),
            x,
            y,
            MapLayer(Axis("Sum", "N"), values),
            [MapLayer(Axis("Word", ""), words)],
        ),
    ]
    path = tmp_path_factory.mktemp("odd") / "odd.html"
    write_report(gear_with(name=NAME).analysis, path, [ReportSection(NAME, blocks)])
    return path


def view_of(page):
    return np.array(page.locator(".window svg").first.get_attribute("viewBox").split(), dtype=float)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_the_report_of_each_kind(example, visit, tmp_path, kind):
    result, path = example(kind), tmp_path / "report.html"
    result.report(path)
    assert path.stat().st_size < 2_000_000
    page = visit(path)

    assert page.locator("main > section").first.get_attribute("id") == "verdict"
    assert page.locator(".findings li:not(.fine)").count() == len({each.message for each in result.findings})
    assert page.locator("#spec pre").first.text_content().split() == result.spec.source.text.split()
    assert VERSION in page.locator("footer").inner_text()
    assert not re.search(r"\b(nan|NaN|inf|None|undefined)\b", " ".join(page.locator("td, figure h3").all_inner_texts()))
    names = page.eval_on_selector_all("figure[id]", "figures => figures.map(figure => figure.id)")
    assert len(names) == len(set(names))
    for picture in page.locator(".picture").all():
        assert len(re.findall(r"\[.+?\]", picture.text_content())) >= 2

    sliders = page.locator(".stage:has(input)").all()
    assert len(sliders) == sum(scene.actors[0].angle.size > 1 for scene in result.analysis.scenes)
    for stage in sliders:
        before = stage.locator(".actor").evaluate_all(PLACES)
        stage.locator("input").fill(str(round(0.3 * int(stage.locator("input").get_attribute("max")))))
        assert stage.locator(".actor").evaluate_all(PLACES) != before

    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.evaluate(LEAST_TYPE) >= 9
    hidden = "all => all.filter(each => each.scrollWidth > each.clientWidth + 1 && !each.closest('details')).length"
    assert page.eval_on_selector_all(".scroll", hidden) == 0

    # The width between the margins of A4, on which type has 7 pt at least.
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 688, "height": 1000})
    assert page.evaluate(LEAST_TYPE) >= 7 * 96 / 72
    assert page.evaluate("document.documentElement.scrollWidth") <= 688


def test_names_stay_text(visit, odd_report):
    page = visit(odd_report)
    assert page.title() == page.locator("h1").inner_text() == NAME
    assert page.locator("b").count() == 0
    assert page.locator("#figure-chart svg text", has_text=NAME).count() == 2
    assert page.locator("#figure-chart .legend").inner_text() == NAME
    assert page.locator("#section-1 td").inner_text() == page.locator("#section-1 p").inner_text() == NAME


def test_the_slider_rolls_the_rack_on_the_reference_circle(visit, odd_report):
    page = visit(odd_report)
    page.locator("input").fill("50.5")
    gear, tool = (
        np.array(re.findall(r"-?[\d.]+(?:e-?\d+)?", text), float)
        for text in page.locator(".actor").evaluate_all(PLACES)
    )
    assert gear[2] != 0
    assert tool == pytest.approx([30 * np.radians(gear[2]) - np.pi, -30, 0], abs=1e-3)
    dials = f"gear {-gear[2]:.1f}°\ntool {abs(30 * np.radians(gear[2])):.2f} mm"
    assert page.locator(".dials").text_content() == dials.replace("-", "−")
    page.get_by_role("button", name="Play").click()
    page.wait_for_function("document.querySelector('input').value != 50.5")


def test_the_drawing_zooms_about_the_pointer_and_pans(visit, odd_report):
    page = visit(odd_report)
    whole, frame = view_of(page), page.locator(".window svg").bounding_box()
    page.mouse.move(frame["x"] + frame["width"] / 4, frame["y"] + frame["height"] / 4)
    unprevented = "svg => svg.dispatchEvent(new WheelEvent('wheel', {deltaY: -500, cancelable: true}))"
    assert page.locator(".window svg").evaluate(unprevented)
    assert view_of(page) == pytest.approx(whole)
    page.keyboard.down("Control")
    page.mouse.wheel(0, -500)
    page.keyboard.up("Control")
    page.wait_for_selector("svg.zoomed")
    near = view_of(page)
    assert near[2] < whole[2] / 2
    assert near[:2] + near[2:] / 4 == pytest.approx(whole[:2] + whole[2:] / 4, abs=0.3)
    bar = page.locator(".scale")
    assert bar.bounding_box()["width"] / frame["width"] * near[2] == pytest.approx(
        float(bar.inner_text()[:-3]), rel=0.02
    )
    page.mouse.down()
    page.mouse.move(frame["x"] + frame["width"] / 2, frame["y"] + frame["height"] / 4)
    page.mouse.up()
    assert view_of(page)[:2] == pytest.approx(near[:2] - [near[2] / 4, 0], abs=0.1)
    page.get_by_role("button", name="Whole").click()
    assert view_of(page) == pytest.approx(whole)


def test_pointing_at_a_map_shows_the_figures_at_the_ticks(visit, odd_report):
    page = visit(odd_report)
    chart = page.locator("#figure-map")
    chart.scroll_into_view_if_needed()
    across, up = (chart.locator("text").get_by_text(tick, exact=True).first.bounding_box() for tick in ("8", "3"))
    page.mouse.move(across["x"] + across["width"] / 2, up["y"] + up["height"] / 2)
    assert [text.strip() for text in chart.locator("output b").all_inner_texts()] == ["8 mm", "3", "308 N", NAME]


def test_charts_and_maps_are_read_by_keyboard(visit, odd_report):
    page = visit(odd_report)
    for name, keys, values in (
        ("chart", ["End", "ArrowLeft"], ["9 mm", "9"]),
        ("map", ["Home", "ArrowRight", "ArrowUp"], ["1 mm", "3", "301 N", "–"]),
    ):
        for key in keys:
            page.locator(f"#figure-{name} .picture").press(key)
        assert [text.strip() for text in page.locator(f"#figure-{name} output b").all_inner_texts()] == values


def test_zoom_goes_to_the_contact_and_keys_pan(example, visit, tmp_path):
    write_report(example("cam").analysis, tmp_path / "cam.html", [])
    page = visit(tmp_path / "cam.html")
    for _ in range(4):
        page.locator(".window svg").press("+")
    near = view_of(page)
    # The roller of radius 10 rests on the base circle of radius 40, and 5 mm off the cam's axis.
    assert np.hypot(*(near[:2] + near[2:] / 2)) == pytest.approx(40, abs=near[3] / 4)
    page.keyboard.press("ArrowRight")
    assert view_of(page) - near == pytest.approx([near[2] / 10, 0, 0, 0])


def test_the_drawing_follows_a_slider_that_the_browser_puts_back(visit, odd_report):
    page = visit(odd_report)
    page.evaluate("document.querySelector('input').value = 40; dispatchEvent(new Event('pageshow'))")
    page.wait_for_function("!document.querySelector('.dials').textContent.startsWith('gear 0.0°')")


@pytest.mark.slow
@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_every_column_reaches_the_printed_sheet(gear, visit, tmp_path, paper):
    from pypdf import PdfReader

    headings = [f"pinion.root_stress.boundary.compression_stress{number}" for number in range(14)]
    rows = [[*(1000.5 + 100 * row + column for column in range(14)), f"status{row}end"] for row in range(30)]
    write_report(gear.analysis, tmp_path / "wide.html", [ReportSection("Wide", [Table([*headings, "status"], rows)])])
    printed, scales = "", []
    for sheet in PdfReader(io.BytesIO(visit(tmp_path / "wide.html").pdf(format=paper))).pages:
        printed += sheet.extract_text(visitor_text=lambda text, matrix, *_: scales.append(abs(matrix[0])))
    assert [cell for row in rows for cell in row if str(cell) not in "".join(printed.split())] == []
    # Chromium shrinks a page that is too wide, before it cuts anything off.
    assert any(scale == pytest.approx(0.75, rel=0.01) for scale in scales)


def test_print_hides_the_controls(visit, odd_report):
    page = visit(odd_report)
    page.emulate_media(media="print")
    assert page.locator(".window").is_visible()
    assert not page.locator(".controls").is_visible()


@pytest.mark.slow
def test_many_notes_are_folded_on_a_screen_and_open_in_print(gear_with, visit, tmp_path):
    analysis = gear_with(teeth=12, bore_diameter=8).analysis
    analysis.record(*(note("default", f"note {number}") for number in range(4)))
    write_report(analysis, tmp_path / "notes.html", [])
    page = visit(tmp_path / "notes.html")
    assert page.locator("li.warning").first.is_visible()
    assert not page.get_by_text("Note 3.").is_visible()
    page.emulate_media(media="print")
    assert page.get_by_text("Note 3.").evaluate("note => note.checkVisibility()")
