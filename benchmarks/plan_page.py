"""How long the plan page takes to open a plan, and to answer an edit, in Chromium.

    python benchmarks/plan_page.py vessel_L.txt VLHigh1.txt VLHigh1-yard.csv

It starts a server of its own, plans the call, and times the page by the browser's clock. A plan
is open in the frame after the ship and a bay are drawn. An edit is answered in the frame after the
figures and violations that the server worked out for it are shown.
"""

import argparse
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import httpx
from playwright.sync_api import sync_playwright

from baywise.cli.console.inputs import load_call

WINDOW = {"width": 1920, "height": 1080}
STOPWATCH = """
const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
window.shown = (selector) => new Promise((done) => {
  const look = () => {
    if (!document.querySelector(selector)) return;
    watcher.disconnect();
    painted().then(() => done(performance.now()));
  };
  const watcher = new MutationObserver(look);
  watcher.observe(document, { subtree: true, childList: true, attributes: true });
});
window.opened = shown("[data-cell]");
for (const type of ["keydown", "click"]) {
  addEventListener(type, (event) => { window.actedAt = event.timeStamp; }, true);
}
"""
# The explorer's chart is still being drawn when the network falls quiet.
AT_REST = """async () => {
  for (let smooth = 0, last = performance.now(); smooth < 60; last = performance.now()) {
    await new Promise(requestAnimationFrame);
    smooth = performance.now() - last < 250 ? smooth + 1 : 0;
  }
}"""
AWAIT_EDIT = """() => {
  window.drawn = shown("dl[aria-busy=true]");
  window.answered = drawn.then(async () =>
    document.querySelector("dl[aria-busy=true]") ? shown("dl[aria-busy=false]") : drawn);
}"""


@contextmanager
def served():
    with tempfile.TemporaryDirectory() as folder:
        command = ["-u", "-m", "baywise", "serve", "--no-browser", "--port", "0"]
        with subprocess.Popen(
            [sys.executable, *command, "--data-dir", folder], stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                yield next(word for word in server.stdout.readline().split() if "://" in word)
            finally:
                server.terminate()


def planned(api, call, seconds):
    def post(path, body):
        return api.post(path, json=body).raise_for_status().json()

    stored = post("/calls", {"call": call.model_dump(mode="json")})
    job = post(f"/calls/{stored['id']}/jobs", {"settings": {"time_limit_s": seconds}})
    while job["status"] in ("queued", "running"):
        time.sleep(1)
        job = api.get(f"/jobs/{job['id']}").json()
    if job["status"] != "done":
        sys.exit(f"The search ended as {job['status']}: {job['error']}")
    return [plan["id"] for plan in api.get(f"/jobs/{job['id']}/plans").json()["items"]]


def new_page(browser, url):
    """In a context of its own, so with nothing in the browser's cache."""
    page = browser.new_page(base_url=url, viewport=WINDOW)
    page.add_init_script(STOPWATCH)
    return page


def open_by_address(browser, url, plan_id):
    with new_page(browser, url) as page:
        page.goto(f"/plans/{plan_id}", wait_until="commit")
        return page.evaluate("opened")


def open_from_explorer(browser, url, job_id, plan_id):
    with new_page(browser, url) as page:
        page.goto(f"/jobs/{job_id}?plan={plan_id}", wait_until="networkidle")
        page.evaluate(AT_REST)
        page.locator(f'a[href="/plans/{plan_id}"]').first.click()
        return page.evaluate("async () => (await opened) - actedAt")


def swap(page, box_id, slot):
    """The milliseconds until the swap is drawn, and until it is checked."""
    page.get_by_label("Find a box or a slot").fill(box_id)
    page.keyboard.press("Enter")
    page.get_by_label("Move to slot").fill(slot)
    page.wait_for_timeout(300)
    page.evaluate(AWAIT_EDIT)
    page.keyboard.press("Enter")
    return page.evaluate("async () => [(await drawn) - actedAt, (await answered) - actedAt]")


def report(what, times_ms):
    print(f"| {what} | {statistics.median(times_ms):.0f} | {max(times_ms):.0f} |")


def measure(browser, url, api, call, plan_ids, repeats):
    stow = api.get(f"/plans/{plan_ids[0]}/view").json()["departure"]["stow"]
    job_id = api.get(f"/plans/{plan_ids[0]}/summary").json()["job_id"]
    in_turn = [plan_ids[(n + 1) % len(plan_ids)] for n in range(2 * repeats)]
    print(f"{len(call.containers):,} boxes, {len(plan_ids)} plans, {repeats} repeats\n")
    print("| Step | Median ms | Worst ms |\n|---|---|---|")
    report(
        "Open a plan by its address, with an empty browser cache",
        [open_by_address(browser, url, plan_id) for plan_id in in_turn[:repeats]],
    )
    report(
        "Open a plan from the explorer",
        [open_from_explorer(browser, url, job_id, plan_id) for plan_id in in_turn[repeats:]],
    )
    forties = [box.id for box in call.to_load if box.id in stow and not box.is_twenty]
    with new_page(browser, url) as page:
        page.goto(f"/plans/{plan_ids[0]}")
        swaps = [swap(page, forties[n], stow[forties[-1 - n]]) for n in range(repeats)]
    report("Swap two boxes: drawn", [drawn for drawn, _ in swaps])
    report("Swap two boxes: figures and violations shown", [answered for _, answered in swaps])


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("vessel", type=Path)
    parser.add_argument("load_list", type=Path)
    parser.add_argument("yard", type=Path, nargs="?")
    parser.add_argument("--time-limit", type=float, default=15, help="of the search, in seconds")
    parser.add_argument("--repeats", type=int, default=15)
    args = parser.parse_args()
    call = load_call(vessel=args.vessel, load_lists=[args.load_list], yard=args.yard)
    with (
        served() as url,
        httpx.Client(base_url=f"{url}/api/v1", timeout=120, trust_env=False) as api,
        sync_playwright() as playwright,
    ):
        plan_ids = planned(api, call, args.time_limit)
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        measure(browser, url, api, call, plan_ids, args.repeats)


if __name__ == "__main__":
    main()
