"""`python -m worker.probe` exits with 0 if the database and the broker can be reached."""

import sys
from contextlib import closing

import redis

from grader.course.admin import health
from grader.course.runtime.services import Services
from grader.course.settings import Settings


def problem() -> str | None:
    settings = Settings.from_env()
    with closing(Services(settings)) as sv:
        if failing := [name for name, works in health.readiness(sv).items() if not works]:
            return f"Not ready: {', '.join(failing)}."
    try:
        redis.Redis.from_url(settings.broker or "", socket_timeout=3).ping()
    except (redis.RedisError, ValueError):
        return "Not ready: broker."
    return None


if __name__ == "__main__":
    sys.exit(problem())
