"""What a designer does on the page, for the tests in Chromium."""

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="needs the test extra's playwright").expect
#: A first load waits for Prefect's server to start, which is slow on a busy machine.
PATIENCE_MS = 120_000
expect.set_options(timeout=PATIENCE_MS)
REFUSED = "Failed to load resource: the server responded with a status of 400 (Bad Request)"
DROP = """([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def visit(page, workbench, section=""):
    page.set_default_timeout(PATIENCE_MS)
    page.goto(f"{workbench.address}#{section}")
    expect(page.locator("#design-list option").first).to_be_attached()


def go_to(page, section):
    page.get_by_role("link", name=section, exact=True).click()


def drop(page, name, text):
    page.evaluate(DROP, [name, text])


def enter(form, values):
    for name, text in values.items():
        field = form.locator(f"[name={name}]").first
        field.wait_for(state="attached")
        if not field.is_visible():
            field.locator("xpath=ancestor::details/summary").click()
        (field.select_option if field.locator("option").count() else field.fill)(text)


def press(page, words):
    page.get_by_role("button", name=words, exact=True).first.click()


def downloaded(page, words, path):
    with page.expect_download() as download:
        press(page, words)
    download.value.save_as(path)
    return path


def is_narrow_enough(page):
    page.set_viewport_size({"width": 400, "height": 800})
    return page.evaluate("document.documentElement.scrollWidth") <= 400
