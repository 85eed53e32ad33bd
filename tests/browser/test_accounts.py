"""A team's server: admins, viewers and tokens. It is apart from the one that other cases share."""

import shutil
from contextlib import closing

import httpx
import pytest
from playwright.sync_api import expect

from baywise.store import Config, Database
from baywise_worker.worker import Worker
from tests.browser.server import serving
from tests.stored import laid_out, queue_job

PASSWORD = "forty foot high cube"


@pytest.fixture(scope="module")
def server(chromium_path, migrated_dir, tmp_path_factory):
    folder = shutil.copytree(migrated_dir, tmp_path_factory.mktemp("team") / "data")
    config = Config(data_dir=folder, database_url=None)
    with closing(Database(config.url)) as database:
        Worker(database, config, {"call": laid_out}).run(queue_job(database, config))
    with serving(folder) as server:
        yield server


def sign_in(form, name, password=PASSWORD):
    form.get_by_label("Name").fill(name)
    form.get_by_label("Password").fill(password)
    form.get_by_role("button", name="Sign in").click()


def save_user(dialog, name):
    dialog.get_by_label("Name").fill(name)
    dialog.get_by_label("New password").fill(PASSWORD)
    dialog.get_by_label("The same again").fill(PASSWORD)
    dialog.get_by_role("button", name="Save").click()
    expect(dialog).to_be_hidden()


def test_an_admin_is_made_who_adds_a_user_and_gives_and_revokes_a_token(page, server, audit):
    dialog = page.get_by_role("dialog")
    page.goto("/")
    page.get_by_role("button", name="No account").click()
    page.get_by_role("menuitem", name="Share with a team").click()
    page.get_by_role("button", name="Make the first admin").click()
    save_user(dialog, "ann")
    page.get_by_role("button", name="Add a user").click()
    dialog.get_by_label("Role").select_option("viewer")
    save_user(dialog, "mate")
    expect(page.get_by_role("row", name="mate")).to_contain_text("viewer")
    assert server.api.get("/jobs").status_code == 401

    page.get_by_role("tab", name="API tokens").click()
    page.get_by_role("button", name="New token").click()
    dialog.get_by_label("What it is for").fill("Gate system")
    dialog.get_by_role("button", name="Make the token").click()
    secret = dialog.get_by_role("textbox", name="The token").input_value()
    bearer = {"Authorization": f"Bearer {secret}"}
    audit()
    dialog.get_by_role("button", name="Done").click()
    server.api.put(
        "/plans/1/choice", json={"note": "By the gate"}, headers=bearer
    ).raise_for_status()
    page.get_by_role("button", name="Revoke Gate system").click()
    dialog.get_by_role("button", name="Revoke").click()
    expect(page.get_by_role("row", name="Gate system")).to_contain_text("Revoked")
    assert server.api.get("/jobs", headers=bearer).status_code == 401

    page.get_by_role("tab", name="Audit record").click()
    chosen = page.get_by_role("row", name="chose plan")
    expect(chosen).to_contain_text("token Gate system")


def test_a_viewer_reads_but_cannot_change_and_outlasts_the_session(page, server, refusals, audit):
    if not server.get("/session")["accounts"]:
        add_users(server)
    refusals.add(401)
    page.goto("/jobs/1")
    sign_in(page, "mate", "not the password")
    expect(page.get_by_role("alert")).to_contain_text("is wrong")
    audit()
    sign_in(page, "mate")
    expect(page.get_by_role("button", name="Export")).to_be_visible()
    expect(page.locator("canvas.gl-canvas-context")).to_be_visible()
    for name in ("Choose", "Send out", "Run again", "Delete"):
        expect(page.get_by_role("button", name=name, exact=True)).to_have_count(0)
    expect(page.get_by_role("link", name="New call")).to_have_count(0)

    page.context.clear_cookies()
    page.get_by_role("link", name="Bay plans").click()
    sign_in(page.get_by_role("dialog"), "mate")
    expect(page.get_by_role("tab", name="Stability")).to_be_visible()
    expect(page.get_by_role("button", name="Optimise the rest")).to_have_count(0)

    page.get_by_role("button", name="mate").click()
    page.get_by_role("menuitem", name="Sign out").click()
    expect(page.get_by_role("heading", name="Sign in to Baywise")).to_be_visible()


def add_users(server):
    """For when the second case is run alone."""
    ann = {"name": "ann", "password": PASSWORD}
    server.post("/users", ann | {"role": "admin"})
    with httpx.Client(base_url=server.api.base_url, trust_env=False) as api:
        headers = {"X-CSRF-Token": api.post("/session", json=ann).json()["csrf_token"]}
        api.post("/users", json=ann | {"name": "mate", "role": "viewer"}, headers=headers)


def test_the_api_reference_works_under_the_content_security_policy(page):
    page.goto("/docs")
    page.locator("#operations-health-get_health").get_by_text("/api/v1/health").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("max_upload_bytes")
    page.goto("/")  # Swagger UI's accessibility is not ours to judge.
    expect(page.get_by_role("heading", level=1)).to_be_visible()
