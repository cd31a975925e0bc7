"""The report, in real Chromium; and three nights of CI from end to end."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT, faulty_node, missing, need, run_fndiff, write_cases, wrong_text
from playwright.sync_api import expect, sync_playwright

HOSTILE = "() => '</script><img src=x onerror=\"window.ran = 1\"><!--'"
CASES = {
    "invisible": "() => {\r\n\u2028\xa0'\ud800'}",
    "<b>hostile</b>": HOSTILE,
    "bound": "(function f(){}).bind()",
    "plain": "a => a",
}


@pytest.fixture(scope="module")
def browser():
    executable = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if not executable:
        missing("Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture
def visit(browser):
    context = browser.new_context(offline=True, permissions=["clipboard-read", "clipboard-write"])
    problems = []

    def open_page(path, fragment=""):
        page = context.new_page()
        page.on("pageerror", problems.append)
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on(
            "request",
            lambda request: request.url.startswith(("file:", "blob:")) or problems.append(request.url),
        )
        page.goto(Path(path).resolve().as_uri() + fragment)
        return page

    yield open_page
    context.close()
    assert problems == []


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        faulty = faulty_node(wrong_text("text.replace('\\r', '').replace('<!--', '$&</script><b>')"))
        run_fndiff("run", write_cases(CASES), *faulty, "-e", "node", "-e", "quickjs-embedded", "--out", "run")
    return folder / "run" / "report.html"


@pytest.mark.slow
def test_a_cell_leads_to_its_cases_and_a_case_to_its_diff(visit, report):
    page = visit(report)
    expect(page.locator(".finding")).to_have_count(2)
    page.get_by_role("link", name="faulty, cases").get_by_text("\u2717 2 / 4").click()
    expect(page.locator("#case-count")).to_have_text("2 cases")
    page.locator(".case summary", has_text="invisible").click()
    answers = page.locator(".answer")
    expect(answers.locator("th")).to_have_text(["faulty", "node, quickjs-embedded"])
    expect(answers.first.locator("del")).to_have_text("CR")
    expect(answers.last.locator(".invisible")).to_have_text(["CR", "LF", "U+2028", "NBSP", "U+D800"])
    expect(page.get_by_role("link", name="sec-function.prototype.tostring")).to_be_visible()
    page.get_by_role("button", name="Copy").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    command = "fndiff run cases.yaml --engines-file faulty.yaml --case invisible -e faulty"
    assert page.evaluate("navigator.clipboard.readText()") == command


@pytest.mark.slow
def test_source_and_output_stay_text(visit, report):
    page = visit(report, "#case=%3Cb%3Ehostile%3C%2Fb%3E")
    expect(page.locator("h2")).to_have_text("<b>hostile</b>")
    expect(page.locator(".facts code").first).to_have_text(HOSTILE)
    expect(page.locator(".answer ins")).to_have_text("</script><b>")
    assert page.evaluate("[window.ran, document.images.length]") == [None, 0]


@pytest.mark.slow
def test_search_filters_links_and_keys(visit, report):
    page = visit(report)
    page.get_by_label("Engine").select_option("quickjs-embedded")
    expect(page.locator(".finding")).to_have_count(1)
    for key in ("j", "Enter", "Enter"):  # the first finding starts open
        page.keyboard.press(key)
    fragment = page.get_by_role("link", name="Link to this finding").get_attribute("href")
    expect(visit(report, fragment).locator(".finding[open]")).to_contain_text("function bound f()")
    searched = visit(report, f"#view=cases&q={fragment.partition('=')[2]}")
    expect(searched.locator(".case")).to_contain_text(["(function f(){}).bind()"])
    page.keyboard.press("/")
    page.keyboard.type("PropertyName")
    expect(page.locator(".case")).to_have_count(1)
    expect(page.locator(".case[open]")).to_contain_text("(function f(){}).bind()")


@pytest.mark.slow
def test_light_and_dark(visit, report):
    page = visit(report)
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
    page.emulate_media(color_scheme="dark")
    expect(page.locator("body")).to_have_css("background-color", "rgb(20, 23, 28)")
    page.get_by_role("button", name="Light / dark").click()
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")


def nightly(*arguments):
    """Through the script for a clone."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "GITHUB_STEP_SUMMARY": "summary.md"}
    return subprocess.run(
        [ROOT / "ci" / "nightly", *arguments], env=environment, capture_output=True, text=True
    )


@pytest.mark.slow
def test_nights_show_exactly_one_regression_and_one_fix(fndiff, visit):
    need("node", "spidermonkey")
    engines = ("faulty", "spidermonkey", "quickjs-embedded")

    def night(wrong, label):
        faulty_node(wrong_text(f"text === {wrong!r} ? text + ';' : text"))
        return [
            nightly(
                "run", engine, "--engines-file", "faulty.yaml", "-k", "report-", "--label", label
            ).returncode
            for engine in engines
        ]

    # The first night has no baselines yet; the team adopts those that it proposes.
    assert night("fire(heat) { return heat; }", "monday") == [0, 0, 0]
    assert "There is no baselines/faulty.yaml" in Path("summary.md").read_text()
    assert nightly("publish", "no-such-night").returncode == 0
    shutil.copytree("nightly/baselines", "baselines")
    for name, bug in (("faulty", "javascript:alert(1)"), ("quickjs-embedded", "https://bugs.example/7")):
        known = Path(f"baselines/{name}.yaml")
        known.write_text(known.read_text().replace("bug: ''", f"bug: {bug}"))
    Path("nightly").rename("monday")
    assert night("fire(heat) { return heat; }", "tuesday") == [0, 0, 0]
    assert nightly("publish", "monday").returncode == 0
    green = visit("nightly/site/index.html")
    expect(green.locator(".verdict.good")).to_be_visible()
    expect(green.locator("td.fail, .finding:not(.known, .disputed), a[href^=javascript]")).to_have_count(0)
    expect(green.locator(".remark", has_text="javascript:alert(1)")).to_be_visible()
    expect(green.get_by_role("link", name="https://bugs.example/7").first).to_be_visible()
    green.get_by_label("Standing").select_option("not known")
    expect(green.locator(".finding")).to_have_count(0)
    Path("nightly").rename("yesterday")

    Path("summary.md").unlink()
    assert night("class { weave() {} }", "wednesday") == [1, 0, 0]
    assert "slice-end: the text ends late, in classes" in "".join(
        Path("summary.md").read_text().splitlines()[:10]
    )
    published = nightly("publish", "yesterday")
    assert published.returncode == 1
    assert "1 regression, 1 fix, 0 changed failures" in published.stdout
    changes = fndiff("diff", "yesterday/merged", "nightly/merged", "--format", "jsonl").records
    assert [(item["change"], item["case"], item["engine"]) for item in changes] == [
        ("fix", "report-01", "faulty"),
        ("regression", "report-07", "faulty"),
    ]

    page = visit("nightly/site/index.html")
    expect(page.locator(".finding.new ins")).to_have_text(";")
    expect(page.locator(".finding.new .command")).to_be_in_viewport()
    page.locator(".finding.fixed summary").click()
    expect(page.locator(".finding.fixed .before ins")).to_have_text(";")
    trend = visit("nightly/site/trend/report.html")
    expect(trend.get_by_role("img", name="Failures of faulty by run: 1, 1, 1")).to_be_visible()
    expect(trend.locator("#history tr", has_text="in classes").locator("b")).to_have_text(["wednesday"] * 2)
    expect(trend.locator("#history tr", has_text="in methods").locator("b")).to_have_text(
        ["monday", "tuesday"]
    )
