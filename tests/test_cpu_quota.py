import pytest

from baywise.cpu_quota import quota_cores
from baywise.optimizer import threads


def version_1(folder, quota):
    return {f"{folder}/cpu.cfs_quota_us": f"{quota}\n", f"{folder}/cpu.cfs_period_us": "100000\n"}


@pytest.mark.parametrize(
    ("groups", "files", "cores"),
    [
        ("0::/", {"cpu.max": "150000 100000\n"}, 2),
        ("0::/", {"cpu.max": "20000 100000\n"}, 1),
        ("0::/", {"cpu.max": "max 100000\n"}, None),
        ("0::/pod/app", {"pod/cpu.max": "300000 100000", "pod/app/cpu.max": "max 100000"}, 3),
        ("5:memory:/x\n4:cpu,cpuacct:/docker/abc", version_1("cpu,cpuacct", 400000), 4),
        ("4:cpuacct,cpu:/job", version_1("cpu/job", 200000), 2),
        ("4:cpu:/", version_1("cpu", -1), None),
        (None, {}, None),
    ],
)
def test_the_quota_is_read_from_either_version(tmp_path, groups, files, cores):
    texts = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (texts | ({"proc/self/cgroup": groups} if groups else {})).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="ascii")
    assert quota_cores(tmp_path) == cores


def test_the_threads_follow_the_quota_unless_told_otherwise(monkeypatch):
    monkeypatch.setattr(threads.os, "sched_getaffinity", lambda _: range(64), raising=False)
    monkeypatch.setattr(threads, "quota_cores", lambda: 3)
    monkeypatch.delenv("BAYWISE_THREADS", raising=False)
    assert threads.thread_count() == 3
    monkeypatch.setenv("BAYWISE_THREADS", "8")
    assert threads.thread_count() == 8
