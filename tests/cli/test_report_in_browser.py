"""The HTML report in headless Chromium."""

import re
import shutil

import pytest
from click.testing import CliRunner

import deckline
from deckline.cli import deckline as command
from deckline.files.bundled import EXAMPLES

pytestmark = pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium, as `chromium` on the PATH")
SHIP = EXAMPLES / "container-ship.yaml"
NAME = "</title><script>document.title='x'</script>"
# The width of A4 less its margins, in CSS pixels.
PRINTED_WIDTH = round((210 - 28) / 25.4 * 96)


@pytest.fixture(scope="module")
def browser():
    with pytest.importorskip("playwright.sync_api").sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "report.html"
    ran = CliRunner().invoke(command, ["report", "icll-2005", str(SHIP), "--set", f"name={NAME}", "-o", str(path)])
    assert ran.exit_code == 0
    return path.as_uri()


def row(page, name):
    return page.locator(f'.tree li:not(.repeated) .label:has(a[href="#step-{name}"])').first


def test_it_fetches_nothing_and_is_searched_and_folded(browser, address):
    page, asked, faults = browser.new_page(), [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("console", lambda message: faults.append(message.text))
    page.on("pageerror", lambda fault: faults.append(fault))
    page.goto(address)
    assert (page.title(), page.inner_text("h1"), page.locator("script").count()) == (NAME, NAME, 1)
    assert not row(page, "sheer_factor").is_visible()
    page.fill("input", "SHEER_FACTOR")
    assert (row(page, "sheer_factor").is_visible(), row(page, "winter_freeboard").is_visible()) == (True, False)
    assert page.inner_text("output") == "1 found"
    page.fill("input", "")
    page.click("text='Fold all'")
    assert (row(page, "sheer_factor").is_visible(), row(page, "winter_freeboard").is_visible()) == (False, True)
    page.click("text='Unfold all'")
    row(page, "timber_summer_freeboard").locator("a").click()
    assert page.locator("#step-timber_summer_freeboard .line").first.is_visible()
    assert (asked, faults) == ([address], [])


def test_keyboard_alone_follows_links_and_folds_without_javascript(browser, address):
    page = browser.new_page(java_script_enabled=False)
    page.goto(address)
    assert not page.locator("input").is_visible()
    page.press('#step-sheer_correction .formula a[href="#step-sheer_factor"]', "Enter")
    assert page.locator(":target").get_attribute("id") == "step-sheer_factor"
    page.press('#step-sheer_factor .users a[href="#step-sheer_correction"]', "Enter")
    assert page.locator(":target").get_attribute("id") == "step-sheer_correction"
    assert row(page, "required_freeboard").is_visible()
    page.locator(".tree summary").first.press("Enter")
    assert not row(page, "required_freeboard").is_visible()


def test_it_prints_on_a4_with_nothing_over_the_edge(browser, address):
    page = browser.new_page(viewport={"width": PRINTED_WIDTH, "height": 1000})
    page.goto(address)
    page.emulate_media(media="print")
    page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
    edge = "Math.max(...[...document.querySelectorAll('math, td, svg')].map(e => e.getBoundingClientRect().right))"
    assert page.evaluate(edge) <= PRINTED_WIDTH + 1
    assert page.evaluate("document.querySelector('.signatures').getBoundingClientRect().bottom") < 265 / 25.4 * 96
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", page.pdf(prefer_css_page_size=True))
    assert len(sizes) > 5
    assert {(round(float(width)), round(float(height))) for width, height in sizes} == {(595, 842)}


def test_a_derivation_leaves_the_rest_of_a_notebook_alone(browser):
    page = browser.new_page()
    outside = '<h3>a</h3><table><tr><td class="clause">b</td></tr></table><p class="verdict pass links">c</p>'
    styles = """[document.body, ...document.querySelectorAll('#cell *')].map(e => {
        const style = getComputedStyle(e); return [style.color, style.font, style.margin, style.padding] })"""
    page.set_content(f'<div id="cell">{outside}</div>')
    before = page.evaluate(styles)
    page.set_content(f'<div id="cell">{outside}</div>{deckline.load("icll-2005").evaluate(SHIP)._repr_html_()}')
    assert page.evaluate(styles) == before
    assert page.evaluate("getComputedStyle(document.querySelector('.deckline .verdict')).borderLeftWidth") == "5px"
