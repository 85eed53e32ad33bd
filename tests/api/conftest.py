import pytest
from fastapi.testclient import TestClient

from baywise.api import create_app
from baywise.api.service import Service
from baywise_worker.worker import Worker
from tests.stored import CALL, laid_out


class Client(TestClient):
    def ok(self, method, url, **request):
        response = self.request(method, url, **request)
        assert response.is_success, response.text
        return response.json() if response.content else None

    def refused(self, status, method, url, **request):
        response = self.request(method, url, **request)
        assert response.status_code == status, response.text
        assert response.headers["content-type"] == "application/problem+json"
        assert response.json()["status"] == status
        return response.json()

    def configure(self, **changes):
        service = self.app.state.service
        service.config = service.config.model_copy(update=changes)


@pytest.fixture(scope="session")
def app():
    """Shared, as building its routes takes longer than most tests."""
    return create_app()


@pytest.fixture
def api(app, config):
    app.state.service = Service(config)
    with Client(app, base_url="http://localhost/api/v1") as client:
        yield client
    app.state.service.database.close()


@pytest.fixture
def worker(database, config):
    return Worker(database, config, {"call": laid_out})


@pytest.fixture
def call(api):
    return api.ok("POST", "/calls", json={"call": CALL.model_dump(mode="json")})


@pytest.fixture
def job(api, call, worker):
    """Ended, with the plans 1, 2 and 3 of `tests.stored`."""
    started = api.ok("POST", f"/calls/{call['id']}/jobs", json={})
    worker.run_next()
    return api.ok("GET", f"/jobs/{started['id']}")
