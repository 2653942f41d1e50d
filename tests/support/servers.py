"""Throwaway Redis and PostgreSQL servers."""

import itertools
import os
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

import psycopg
import redis

from tests.support.processes import Process, free_port, is_listening
from tests.support.programs import postgres_folder, require


class Redis(Process):
    """It keeps nothing on disk, so it always starts empty."""

    def __init__(self, folder):
        program = require("redis-server", "apt install redis-server")
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        options = ["--bind", "127.0.0.1", "--port", self.port, "--save", "", "--dir", folder]
        super().__init__([program, *options], Path(folder, "redis.log"))

    def start(self):
        super().start()
        self.wait_until(lambda: is_listening(self.port))
        return self

    def client(self):
        return redis.Redis.from_url(self.url)


class Postgres(Process):
    """A cluster in a temporary folder. PostgreSQL refuses to run as root, so root lends it out.

    It is not `durable` by default, which only a power cut could tell.
    """

    def __init__(self, durable=False):
        programs = postgres_folder()
        self.folder = Path(tempfile.mkdtemp(prefix="grader-postgres-"))
        self.port = free_port()
        self.names = (f"school_{number}" for number in itertools.count())
        owner = {"cwd": self.folder}
        if os.geteuid() == 0:
            shutil.chown(self.folder, "nobody")
            owner |= {"user": "nobody", "extra_groups": []}
        cluster = self.folder / "cluster"
        setup = ["-U", "grader", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.run(
            [programs / "initdb", "-D", cluster, *setup], check=True, capture_output=True, **owner
        )
        options = ["-h", "127.0.0.1", "-p", self.port, "-k", "", *([] if durable else ["-F"])]
        command = [programs / "postgres", "-D", cluster, *options]
        super().__init__(command, self.folder / "postgres.log", **owner)

    def url(self, name="postgres"):
        return f"postgresql://grader@127.0.0.1:{self.port}/{name}"

    def start(self):
        super().start()
        self.wait_until(self._answers)
        return self

    def _answers(self):
        try:
            psycopg.connect(self.url(), connect_timeout=5).close()
        except psycopg.OperationalError:
            return False
        return True

    def run(self, statement):
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(statement)

    def new_database(self, template="template1"):
        """Create a database, and return its name."""
        name = next(self.names)
        self.run(f"CREATE DATABASE {name} TEMPLATE {template}")
        return name

    def crash(self):
        """End at once, with no checkpoint: the next start has to replay the log."""
        self.stop(signal.SIGQUIT)

    def __exit__(self, *_):
        self.crash()
        shutil.rmtree(self.folder, ignore_errors=True)
