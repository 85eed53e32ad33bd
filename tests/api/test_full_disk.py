"""SQLite gives the error of a full disk when its file may have no more pages."""

import shutil
from contextlib import contextmanager

from sqlalchemy import event

from baywise.store.db import disk
from tests.accounts import add_users, with_token

LARGE_YARD = {
    "bays": [{"block": f"{n**7:x}", "bay": "1", "max_tiers": 3, "rows": [[]]} for n in range(3000)]
}


@contextmanager
def no_room_to_grow(database):
    def limit(connection, _record):
        connection.execute("PRAGMA max_page_count = 1")

    database.close()
    event.listen(database.engine, "connect", limit)
    yield
    event.remove(database.engine, "connect", limit)
    database.close()


def metrics(api, **request):
    return api.get("http://localhost/metrics", **request).text


def test_a_write_that_finds_no_room_is_named_everywhere_until_one_succeeds(api):
    with no_room_to_grow(api.app.state.service.database):
        assert api.refused(503, "POST", "/yards", json=LARGE_YARD)["code"] == "disk-full"
        assert api.refused(503, "GET", "/ready")["code"] == "disk-full"
        assert "baywise_disk_full 1" in metrics(api)
        assert api.ok("GET", "/yards")["total"] == 0
    api.ok("POST", "/yards", json=LARGE_YARD)
    assert api.ok("GET", "/ready")["status"] == "ready"
    assert "baywise_disk_full 0" in metrics(api)


def test_a_full_disk_shows_before_any_write_has_failed(api, database, config, monkeypatch):
    add_users(database)
    full = shutil.disk_usage(config.data_dir)._replace(free=0)
    monkeypatch.setattr(disk.shutil, "disk_usage", lambda _folder: full)
    assert "disk is full" in api.refused(503, "GET", "/ready")["detail"]
    assert "baywise_disk_free_bytes 0" in metrics(api, headers=with_token(database, "vic"))
