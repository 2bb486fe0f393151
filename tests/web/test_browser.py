"""The page in Chromium. FIRECHECK_SHOTS names a folder for its screenshots."""

import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

import firecheck
from builders import EXAMPLES
from serving import server

HOTEL = (
    "# Mine\nformat: 1\nname: Hotel <i>Sol</i>\nunits: metric\ncodes: [rcdf-1993]\nbuilding: {floors: 2}\nhoses: []\n"
)
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None and not os.environ.get("CI"):
        pytest.skip("the tests of the web page need Chromium on the PATH: apt-get install chromium")
    assert path
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-quic", "--disable-gpu"])


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    with server(tmp_path_factory.mktemp("server"), "--workers", 1) as url:
        yield url


@pytest.fixture
def page(browser, address, request):
    """It must load nothing from elsewhere, and break no rule of its own policy."""
    page = browser.new_context(base_url=address, viewport={"width": 1100, "height": 900}).new_page()
    faults = []

    def note_console_error(message):
        if message.type == "error" and "status of 4" not in message.text:
            faults.append(message.text)

    def note_request_elsewhere(sent):
        if not sent.url.startswith((address, "data:", "blob:")):
            faults.append(sent.url)

    page.on("console", note_console_error)
    page.on("pageerror", faults.append)
    page.on("request", note_request_elsewhere)
    yield page
    if folder := os.environ.get("FIRECHECK_SHOTS"):
        page.screenshot(path=Path(folder, f"{request.node.name}.png"))
    page.context.close()
    assert faults == []


def downloaded(page, name):
    with page.expect_download(timeout=60_000) as waiting:
        page.get_by_role("button", name=name, exact=True).click()
    return waiting.value.suggested_filename, Path(waiting.value.path()).read_bytes()


def test_upload_fill_in_and_download(page, write):
    page.goto("/?lang=es")
    page.set_input_files("[name=files]", write(HOTEL, "hotel.yaml"))
    page.get_by_role("button", name="Revisar", exact=True).click()
    expect(page.locator(".subject")).to_have_text("Hotel <i>Sol</i>")
    expect(page.locator("#result .banner strong")).to_have_text("INCOMPLETO")
    page.locator(".asking > summary").click()
    page.fill("[data-answer='building.built_area']", "4200,5")
    page.get_by_role("button", name="Volver a calcular").click()
    expect(page.locator("#result .banner strong")).to_have_text("NO CUMPLE")
    name, completed = downloaded(page, "Proyecto completado")
    assert (name, completed.decode()) == (
        "hotel-completado.yaml",
        HOTEL.replace("floors: 2", "floors: 2, built_area: 4200.5"),
    )
    files = [downloaded(page, button) for button in ("PDF", "Excel", "Oficio de observaciones")]
    assert [(name, raw[:2]) for name, raw in files] == [
        ("dictamen.pdf", b"%P"),
        ("dictamen.xlsx", b"PK"),
        ("oficio.pdf", b"%P"),
    ]
    page.locator(".asking > summary").click()


def test_a_declaration_closes_a_point(page):
    page.goto("/")
    page.select_option("[name=example]", "lerma")
    page.get_by_role("button", name="Check", exact=True).click()
    page.locator(".asking > summary").click()
    page.locator("#answers summary", has_text="For the designer to sign").click()
    page.locator("[data-rule]").first.check()
    page.get_by_role("button", name="Run it again").click()
    expect(page.get_by_role("alert")).to_contain_text("who makes it")
    for key, value in (("by", "The firm"), ("date", "2026-03-04"), ("reference", "P-1")):
        page.locator(f"[data-declared={key}]").first.fill(value)
    page.get_by_role("button", name="Run it again").click()
    expect(page.locator("#result")).to_contain_text("The firm, on 2026-03-04, in P-1")


def test_a_bad_file_is_shown_by_its_line(page, write):
    page.goto("/")
    page.set_input_files("[name=files]", write(HOTEL.replace("floors: 2", "floors: <b>two"), "hotel.yaml"))
    page.get_by_role("button", name="Check", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text('hotel.yaml:6: building.floors: "<b>two" is not a number')
    expect(page.get_by_role("alert")).to_be_focused()


def test_keyboard_only(page):
    def reach(selector):
        for _ in range(40):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab never reached {selector}")

    page.goto("/")
    reach("[name=example]")
    page.keyboard.type("Aq")
    reach("button[value=check]")
    page.keyboard.press("Enter")
    expect(page.locator("#result")).to_be_focused()
    reach("[data-format=pdf]")
    with page.expect_download(timeout=60_000):
        page.keyboard.press("Enter")
    reach("[name=filter-1]")
    page.keyboard.press("ArrowDown")
    expect(page.locator(".chapter:visible")).to_have_count(2)  # the failures, and their annex
    reach("a[href^='#element']")
    page.keyboard.press("Enter")
    expect(page.locator("circle:target")).to_be_in_viewport()


@pytest.mark.parametrize("action", ["check", "score", "fix", "takeoff", "diff", "compare"])
def test_a_narrow_screen_never_scrolls_sideways(page, action):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/?lang=es")
    page.select_option("[name=example]", "lerma")
    page.set_input_files("[name=earlier]", EXAMPLES / "plant.yaml")
    page.click(f"button[value={action}]")
    expect(page.locator(".subject")).to_contain_text("Lerma")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_a_few_questions_and_no_file(page):
    page.goto("/building")
    page.get_by_label("Occupancy group").select_option("R-3")
    page.get_by_label("Floors above ground").fill("6")
    page.get_by_role("button", name="See what is demanded").click()
    expect(page.locator("tr", has_text="Sprinklers").first).to_contain_text("J.4.3")
    expect(page.locator(".asking")).to_be_visible()


def test_a_flow_test(page):
    page.goto("/flow-test")
    for name, value in {
        "static": 80,
        "residual": 60,
        "pitot": 28,
        "coefficient": 0.8,
        "demand_flow": 900,
        "demand_pressure": 70,
    }.items():
        page.locator(f"[name={name}]").first.fill(str(value))
    page.keyboard.press("Enter")
    expect(page.locator("#result")).to_contain_text("789 gpm")
    expect(page.locator("#result .banner")).to_contain_text("booster")


def test_browsing_the_rules(page):
    page.goto("/rules?lang=es")
    page.select_option("[name=code]", "nfpa13-2019")
    page.fill("[name=q]", "area de cobertura por rociador")
    page.keyboard.press("Enter")
    page.locator(".card summary").first.click()
    expect(page.locator("pre").first).to_contain_text("nfpa13.max-coverage")


@pytest.mark.slow
def test_a_saved_report_filters_with_no_script(page, tmp_path):
    page.set_content(firecheck.render(firecheck.check(EXAMPLES / "aquinate.yaml"), "html"))
    page.get_by_label("Failures").check()
    page.get_by_label("NSR-10").check()
    expect(page.locator(".card:visible")).to_have_count(2)  # the item in the body, and its card in the annex
