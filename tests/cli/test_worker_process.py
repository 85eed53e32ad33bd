import sys
import time

from baywise.cli.service import worker_process


def test_a_worker_that_dies_is_replaced_and_gets_the_settings(config, monkeypatch):
    script = "import os; open(os.environ['BAYWISE_DATA_DIR'] + '/starts', 'a').write('x')"
    monkeypatch.setattr(worker_process, "COMMAND", (sys.executable, "-c", script))
    monkeypatch.setattr(worker_process, "RESTART_AFTER_S", 0.01)
    starts, deadline = config.data_dir / "starts", time.monotonic() + 60
    starts.touch()
    with worker_process.WorkerProcess(config):
        while len(starts.read_bytes()) < 2 and time.monotonic() < deadline:
            time.sleep(0.01)
    assert starts.read_bytes().startswith(b"xx")
