import os
import sys
from pathlib import Path

import pytest

from tests.servers import redis_server

# Redis has no wheel for Windows, and Celery does not support it.
collect_ignore_glob = ["test_*.py"] if sys.platform == "win32" else []


def pytest_collection_modifyitems(items):
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.services)
            if not redis_server() and not os.environ.get("CI"):
                item.add_marker(pytest.mark.skip(reason="no redis-server is on PATH"))
