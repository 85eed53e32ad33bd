"""Make the pictures in docs/images, from the demo call on a server of its own.

    python -m scripts.screenshots [NAME...] [--time-limit 20] [--out docs/images]

It needs the test extra, a built page and Chromium. The printed page also needs pdftoppm.
"""

import argparse
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, sync_playwright

from baywise.generate import demo_call
from baywise.generate.voyage import generate_voyage
from baywise.model import Call
from tests.browser import files
from tests.browser.conftest import CHROMIUM_NAMES
from tests.browser.server import Server, serving

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
WINDOW_WIDTH, WINDOW_HEIGHT = 1440, 900
DRAWING_MS = 2000
"""Charts are still drawn after the network falls quiet."""
PRINTED_PAGE = 8


def pictures(
    server: Server, page: Page, call: Call, seconds: float
) -> dict[str, Callable[[], bytes]]:
    stored = server.add_call(call, limits={"cranes": {"count": 2}})
    job = server.plan(stored, generations=None, time_limit_s=seconds)
    plans = server.get(f"/jobs/{job['id']}/plans")["items"]
    first, last = plans[0]["id"], plans[-1]["id"]

    def loaded() -> None:
        page.get_by_role("heading").first.wait_for()
        page.get_by_text(re.compile("^Loading .*…")).first.wait_for(state="detached")
        page.get_by_role("alert").filter(has_text="saved").wait_for(state="detached")

    def view(address: str, then: Callable[[], object] = lambda: None) -> Callable[[], bytes]:
        def take() -> bytes:
            page.goto(address, wait_until="networkidle")
            loaded()
            then()
            loaded()
            page.wait_for_timeout(DRAWING_MS)
            return page.screenshot()

        return take

    def drop_files() -> None:
        loads = files.upload("loads.csv", files.load_list(call))
        files.drop(page, files.arrival_baplie(call), loads, files.yard_list(call))
        page.get_by_role("button", name="Save and set the limits").wait_for()

    def unfold_settings() -> None:
        page.get_by_role("button", name="All settings").click()
        page.get_by_label("Least GM").evaluate("field => field.form.scrollIntoView()")

    def look() -> None:
        files.drop(page, files.arrival_baplie(call))
        page.get_by_role("tab", name="Checks").click()

    def paint() -> None:
        bays = page.locator("[data-bay]").filter(has_text="TEU free")
        for port, painted in enumerate(((1, 2, 3), (4, 5), (6, 7))):
            page.get_by_role("toolbar").get_by_role("button").nth(port).click()
            for bay in painted:
                bays.nth(bay).locator("b").click()
        page.get_by_role("button", name="Save").click()
        page.get_by_role("link", name="Back to the call").wait_for()

    def route() -> bytes:
        generated = generate_voyage(6, real_calls=2)
        voyage = server.post("/voyages", generated.voyage.model_dump(mode="json"))
        for each in generated.calls:
            server.add_call(each, voyage_id=voyage["id"])
        url = f"/voyages/{voyage['id']}"
        server.finished(server.post(f"{url}/jobs", {"settings": {"time_limit_s": seconds}}))
        return view(f"{url}/route")()

    def printed() -> bytes:
        pdf = server.api.get(f"/plans/{first}/export", params={"format": "pdf"}).raise_for_status()
        one_page = "-f", str(PRINTED_PAGE), "-singlefile", "-scale-to", str(WINDOW_WIDTH)
        return subprocess.check_output(["pdftoppm", "-png", *one_page, "-"], input=pdf.content)

    return {
        "new-call": view("/calls/new", drop_files),
        "call": view(f"/calls/{stored['id']}"),
        "settings": view(f"/calls/{stored['id']}", unfold_settings),
        "explorer": view(f"/jobs/{job['id']}"),
        "stowage": view(f"/plans/{first}"),
        "stability": view(f"/plans/{first}?tab=stability"),
        "cranes": view(f"/plans/{first}?tab=cranes"),
        "moves": view(f"/plans/{first}?tab=moves&move=300"),
        "compare": view(f"/compare?a={first}&b={last}"),
        "vessel": view(f"/vessels/{stored['vessel_id']}"),
        "printed-bay": printed,
        "route": route,
        "look": view("/look", look),
        # Last, as saving them outdates the plans.
        "instructions": view(f"/calls/{stored['id']}/instructions", paint),
    }


def save(png: bytes, path: Path) -> None:
    """With 256 colours a picture is a third of the size."""
    picture = Image.open(io.BytesIO(png)).convert("RGB")
    picture.quantize(method=Image.Quantize.FASTOCTREE).save(path, optimize=True)
    print(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help="by default all")
    parser.add_argument("--time-limit", type=float, default=20, help="of the search")
    parser.add_argument("--out", type=Path, default=IMAGES)
    given = parser.parse_args()
    chromium = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    if chromium is None:
        sys.exit("No Chromium is on the PATH")
    os.environ["LOGNAME"] = "planner"  # The pages name whoever started a search.
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder)) as server,
        sync_playwright() as playwright,
    ):
        flags = ["--enable-unsafe-swiftshader"]
        page = playwright.chromium.launch(executable_path=chromium, args=flags).new_page(
            base_url=server.url,
            viewport={"width": WINDOW_WIDTH, "height": WINDOW_HEIGHT},
            reduced_motion="reduce",
        )
        page.set_default_timeout(120_000)
        takers = pictures(server, page, demo_call(), given.time_limit)
        if unknown := set(given.names) - takers.keys():
            parser.error(f"there is no picture {', '.join(unknown)}. There are {', '.join(takers)}")
        for name in given.names or takers:
            save(takers[name](), given.out / f"{name}.png")


if __name__ == "__main__":
    main()
