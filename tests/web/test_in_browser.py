"""A regulator's first amendment, in headless Chromium, against `deckline serve` itself."""

import re
import shutil
import subprocess
import sys

import pytest
from click.testing import CliRunner

from deckline.cli import deckline as command
from deckline.files.bundled import EXAMPLES

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
pytestmark = pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium, as `chromium` on the PATH")


@pytest.fixture
def page(folder):
    words = [sys.executable, "-m", "deckline", "serve", str(folder), "--port", "0", "--no-browser"]
    expect.set_options(timeout=30_000)
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as server, playwright.sync_playwright() as driver:
        try:
            address, asked, faults = server.stdout.readline().strip(), [], []
            page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.on("request", lambda request: asked.append(request.url))
            page.on("pageerror", lambda fault: faults.append(fault))
            page.goto(address)
            yield page
            assert not faults
            assert all(url.startswith(address.partition("#")[0]) for url in asked)
        finally:
            server.terminate()


def test_an_amendment_from_the_rule_to_the_saved_file(page, folder):
    page.get_by_role("button", name="bow-height-joint-d1").click()
    page.get_by_role("button", name="Change Weight of the block coefficient").click()
    page.get_by_label("A short name").fill("Fuller bow")
    page.get_by_role("button", name="Start").click()
    value, save = page.locator("#cards textarea"), page.get_by_role("button", name="Save")
    expect(value).to_have_value("0.609")
    # The summary's columns: the rule set, then how many ships are compared, higher, lower and the same.
    summary, plot = page.locator("#effect tbody tr").first, page.locator("#effect svg")
    expect(summary.locator("td").nth(4)).to_have_text("1,980")
    before = plot.inner_html()

    value.fill("0.7o9")
    expect(page.locator("#cards .problem pre")).to_contain_text("0.7o9")
    expect(save).to_be_disabled()
    expect(plot).to_have_count(0)
    page.reload()
    expect(value).to_have_value("0.7o9")
    expect(page.locator("#cards .problem")).to_be_visible()

    value.fill("0.709")
    expect(summary.locator("td").nth(2)).to_have_text("1,980")
    assert plot.inner_html() != before
    page.get_by_role("button", name="Whole text").click()
    page.locator("#text").fill("# For the committee.\n" + page.locator("#text").input_value())
    save.click()
    expect(page.get_by_role("status")).to_have_text("Saved")

    path = folder / "fuller-bow.yaml"
    assert path.read_text().startswith("# For the committee.\n")
    ran = CliRunner().invoke(command, ["run", str(path), str(EXAMPLES / "coaster.yaml")])
    assert ran.exit_code == 0
    # Report 1270-P, 5.2, for L = 100 m, d1 = 0.85 x 8 m, Cb = 0.74 and Cwf = 0.82.
    height = (6081 - 1958 + 223) * (2.080 + 0.709 * 0.74 - 1.603 * 0.82 - 0.0129 * 100 / 6.8)
    assert float(re.search(r"Minimum bow height +([\d.]+) +mm", ran.stdout)[1]) == pytest.approx(height, abs=0.005)

    page.get_by_role("button", name="Try a ship").click()
    page.locator("#ship-rules").select_option("(draft)")
    expect(page.locator("#ship-results")).to_contain_text(f"{height:.2f} mm")
    with page.expect_popup() as opened:
        page.get_by_role("button", name="Open the full report").click()
    expect(opened.value.locator("h1")).to_have_text("100 m coaster")
