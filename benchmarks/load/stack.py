"""The site as real processes on loopback: docker-compose.yml's commands, or `grader serve`."""

import math
import os
import re
import shlex
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML

from grader.course.db.migrations import migrate
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from tests.support.processes import Process, environment, free_port, is_listening
from tests.support.servers import Postgres, Redis

ROOT = Path(__file__).parents[2]
WORKERS = ("worker", "bulk", "sweep")


def compose_service(name: str) -> Any:
    return YAML(typ="safe").load(ROOT / "docker-compose.yml")["services"][name]


def share_processors(process: Process, cpu_shares: int) -> None:
    """Stand in for a container's `cpu_shares`, where Linux schedules each session as a group."""
    niceness = round(math.log(1024 / cpu_shares, 1.25))
    with suppress(FileNotFoundError):  # No groups: the process's own niceness counts.
        Path(f"/proc/{process.popen.pid}/autogroup").write_text(str(niceness))


def compose_command(service: str) -> list[str]:
    """Return a service's command, with the file's default for each variable."""
    command = compose_service(service)["command"]
    if isinstance(command, list):
        return command
    return shlex.split(re.sub(r"\$\{\w+:-([^}]*)\}", r"\1", command))


def stolen_seconds() -> float:
    """Return the processor time that a virtual machine's host has kept from it so far."""
    return int(Path("/proc/stat").read_text().split()[8]) / os.sysconf("SC_CLK_TCK")


class Stack:
    """An empty, durable database. `sv` looks into it and marks nothing."""

    def __init__(self, running: ExitStack, embedded: bool) -> None:
        self.running, self.embedded = running, embedded
        self.folder = Path(running.enter_context(tempfile.TemporaryDirectory(prefix="grader-")))
        self.processes: dict[str, Process] = {}
        database_url = broker_url = None
        if not embedded:
            postgres, redis = Postgres(durable=True), Redis(self.folder)
            postgres.command += compose_command("postgres")[1:]
            redis.command += compose_command("redis")[1:]
            self.processes["postgres"] = running.enter_context(postgres)
            self.processes["redis"] = running.enter_context(redis)
            database_url, broker_url = postgres.url(postgres.new_database()), redis.url
        settings = Settings(self.folder / "data", database_url, broker_url)
        self.sv = running.enter_context(closing(Services(settings)))
        migrate(self.sv.engine)

    def start(self, name: str, command: list[str]) -> Process:
        settings = self.sv.settings
        env = environment(
            GRADER_DATA=settings.data,
            GRADER_DATABASE_URL=settings.database_url,
            GRADER_BROKER_URL=settings.broker_url,
            PATH=os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
        )
        process = Process(command, self.folder / f"{name}.log", env=env, cwd=ROOT)
        self.processes[name] = self.running.enter_context(process)
        return process

    def serve(self, *, bare: bool = False) -> int:
        """Start the site, or the bare route under the same server, and return its port."""
        port = free_port()
        if self.embedded and bare:
            command = [sys.executable, "-m", "benchmarks.load.bare", str(port)]
        elif self.embedded:
            command = ["grader", "serve", "--port", str(port)]
        else:
            swaps = {"0.0.0.0:8000": f"127.0.0.1:{port}"}
            if bare:
                swaps["web.wsgi:app"] = "benchmarks.load.bare:create_app()"
            command = [swaps.get(word, word) for word in compose_command("web")]
        self.start("bare" if bare else "web", command).wait_until(lambda: is_listening(port))
        return port

    def start_workers(self) -> None:
        for name in () if self.embedded else WORKERS:
            process = self.start(name, compose_command(name))
            if cpu_shares := compose_service(name).get("cpu_shares"):
                share_processors(process, cpu_shares)

    def analyze(self) -> None:
        """Do now what PostgreSQL's autovacuum does within a minute of rows arriving."""
        if not self.embedded:
            with self.sv.direct.connect() as connection:
                connection.exec_driver_sql("VACUUM ANALYZE")

    def cpu_seconds(self) -> dict[str, float]:
        """Return the processor time used so far by each service, its children included."""
        children, ticks = defaultdict(list), {}
        for path in Path("/proc").glob("[0-9]*/stat"):
            try:
                fields = path.read_text().rpartition(")")[2].split()
            except OSError:
                continue
            children[int(fields[1])].append(int(path.parent.name))
            ticks[int(path.parent.name)] = sum(map(int, fields[11:15]))

        def family(pid: int) -> int:
            return ticks.get(pid, 0) + sum(map(family, children[pid]))

        return {
            name: family(process.popen.pid) / os.sysconf("SC_CLK_TCK")
            for name, process in self.processes.items()
            if process.popen
        }

    def complaints(self) -> list[str]:
        """Return the lines of the services' logs that tell of a fault."""
        return [
            f"{name}: {line}"
            for name, process in self.processes.items()
            for line in process.output().splitlines()
            if re.search("ERROR|CRITICAL|Traceback", line) and "uq_submission" not in line
        ]


@contextmanager
def open_stack(embedded: bool) -> Iterator[Stack]:
    """Give a stack whose processes and files are gone at the end of the block."""
    with ExitStack() as running:
        yield Stack(running, embedded)
