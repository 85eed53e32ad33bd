"""Runs the commands of docker-compose.yml as plain processes, on free ports of this machine."""

import os
import re
import subprocess
import sysconfig
from pathlib import Path

import yaml

from tests.servers import Process, free_port, redis_server

ROOT = Path(__file__).parents[2]
VARIABLE = re.compile(r"\$\{(\w+):([-?])([^}]*)\}")


def read_services(values):
    """Raises KeyError, as Compose refuses to start, if a required variable is not given."""

    def value(found):
        name, kind, default = found.groups()
        return values[name] if kind == "?" else values.get(name, default)

    text = (ROOT / "docker-compose.yml").read_text(encoding="utf-8")
    return yaml.load(VARIABLE.sub(value, text), yaml.SafeLoader)["services"]


class Compose:
    def __init__(self, folder, postgres):
        self.folder, self.port, redis_port = folder, free_port(), free_port()
        passwords = {
            "POSTGRES_PASSWORD": postgres.password,
            "REDIS_PASSWORD": f"x{os.urandom(8).hex()}",
        }
        self.services = read_services({name: str(value) for name, value in passwords.items()})
        self._stand_ins = {
            "@postgres:": "@127.0.0.1:",
            "@redis:": "@127.0.0.1:",
            "/tmp/": f"{folder}/",
            r"\b5432\b": str(postgres.port),
            r"\b6379\b": str(redis_port),
            r"\b8000\b": str(self.port),
        }
        programs = (
            sysconfig.get_path("scripts"),
            postgres.programs,
            Path(redis_server()).parent,
        )
        self._path = os.pathsep.join(map(str, (*programs, os.environ["PATH"])))

    def process(self, service):
        command = list(map(self._here, self.services[service]["command"]))
        return Process(command, self.folder / f"{service}.log", **self._options(service))

    def run(self, service, *command, stdin=""):
        """Like `docker compose run`."""
        command = list(map(self._here, command or self.services[service]["command"]))
        options = self._options(service)
        return subprocess.run(command, input=stdin, capture_output=True, text=True, **options)

    def healthy(self, service):
        kind, *test = self.services[service]["healthcheck"]["test"]
        shell = ["sh", "-c"] if kind == "CMD-SHELL" else []
        return self.run(service, *shell, *test).returncode == 0

    def _options(self, service):
        own = self.services[service]["environment"]
        variables = {name: self._here(value or "") for name, value in own.items()}
        local = {"PATH": self._path, "no_proxy": "*"}
        return {"env": os.environ | variables | local, "cwd": self.folder}

    def _here(self, text):
        for pattern, stand_in in self._stand_ins.items():
            text = re.sub(pattern, stand_in, text)
        return text
