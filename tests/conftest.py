import os
from pathlib import Path

import pytest

pytest_plugins = ["tests.stores"]


@pytest.fixture(scope="session")
def data_dir():
    """The benchmark and EDI data, which is not part of the project."""
    folder = os.environ.get("BAYWISE_TEST_DATA")
    if not folder:
        pytest.skip("BAYWISE_TEST_DATA is not set")
    return Path(folder)
