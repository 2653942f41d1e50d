"""docker-compose.yml: valid, closed, and made of commands that work.

No container is started. Its commands and settings run as local processes, with only the host
names and ports changed.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from ruamel.yaml import YAML

from tests.support.cluster import ROOT, Deployment
from tests.support.processes import Process, environment, is_listening
from tests.support.programs import postgres_folder
from tests.support.servers import Postgres, Redis

FILE = ROOT / "docker-compose.yml"


def services(**variables):
    def value(found):
        name, operator, default = found.groups()
        assert name in variables or operator == "-", f"{name} is required"
        return variables.get(name, default)

    parsed = json.dumps(YAML(typ="safe").load(FILE)["services"])
    return json.loads(re.sub(r"\$\{(\w+):([-?])([^}]*)\}", value, parsed))


def test_the_file_follows_the_compose_schema():
    schema = ["--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run(
        [sys.executable, "-m", "check_jsonschema", *schema, FILE], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


def test_only_the_site_is_published_and_no_secret_has_a_default():
    found = services(POSTGRES_PASSWORD="secret")
    assert {name: s["ports"] for name, s in found.items() if "ports" in s} == {
        "web": ["127.0.0.1:8000:8000"]
    }
    assert [name for name, service in found.items() if "healthcheck" not in service] == ["migrate"]
    assert not re.search(r"(PASSWORD|TOKEN|KEY):-[^}]", FILE.read_text("utf-8"))
    assert re.findall(r"^USER (.+)", (ROOT / "Dockerfile").read_text("utf-8"), re.MULTILINE) == [
        "grader"
    ]


def test_its_very_commands_mark_a_class(tmp_path):
    found = services(POSTGRES_PASSWORD="secret")
    postgres, redis = Postgres(), Redis(tmp_path)
    postgres.command += shlex.split(found["postgres"]["command"])[1:]
    redis.command += found["redis"]["command"][1:]
    with ExitStack() as running:
        running.enter_context(postgres).run("CREATE DATABASE grader")
        running.enter_context(redis)
        places = {"postgres:5432": postgres.port, "redis:6379": redis.port}

        def local(text):
            for place, port in places.items():
                text = text.replace(place, f"127.0.0.1:{port}")
            return text

        settings = {name: local(str(v)) for name, v in found["web"]["environment"].items()}
        path = os.pathsep.join(
            [str(Path(sys.executable).parent), os.environ["PATH"], str(postgres_folder())]
        )
        options = {
            "env": environment(**settings, GRADER_DATA=tmp_path / "data", PATH=path, no_proxy="*"),
            "cwd": tmp_path,
        }
        subprocess.run(shlex.split(found["migrate"]["command"]), check=True, **options)
        deployment = Deployment(
            tmp_path, settings["GRADER_DATABASE_URL"], settings["GRADER_BROKER_URL"]
        )
        running.callback(deployment.sv.close)
        places |= dict.fromkeys(["0.0.0.0:8000", "127.0.0.1:8000"], deployment.port)
        started = {
            name: running.enter_context(
                Process(shlex.split(local(found[name]["command"])), tmp_path / name, **options)
            )
            for name in ("web", "worker", "bulk", "sweep")
        }
        started["web"].wait_until(lambda: is_listening(deployment.port) and deployment.is_up())
        crowd = deployment.crowd(students=2)
        assert crowd.answer() == [200, 200]
        crowd.check_ledger()

        def healthy(name, *extra):
            command = [local(word) for word in found[name]["healthcheck"]["test"][1:]]
            return (
                subprocess.run(
                    [*command, *map(str, extra)], capture_output=True, **options
                ).returncode
                == 0
            )

        found["redis"]["healthcheck"]["test"][2:2] = ["-p", str(redis.port)]
        assert all(
            [
                healthy("web"),
                healthy("worker"),
                healthy("redis"),
                healthy("postgres", "--port", postgres.port),
            ]
        )
        assert [process.popen.poll() for process in started.values()] == [None] * 4
        redis.kill()
        assert (healthy("web"), healthy("worker")) == (True, False)


def test_every_setting_in_the_env_file_reaches_the_containers():
    sources = [
        (ROOT / path).read_text("utf-8") for path in ("grader/course/settings.py", "web/config.py")
    ]
    read = set(re.findall(r'"(GRADER_[A-Z_]+)"', "".join(sources))) - {"GRADER_DATA"}
    assert read <= set(services(POSTGRES_PASSWORD="secret")["web"]["environment"])
