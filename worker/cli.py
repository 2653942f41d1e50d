"""`grader worker` and `grader sweep`."""

import logging
import sys
from pathlib import Path
from typing import Literal

import click

from grader.cli.school import data_option
from grader.course.settings import Settings
from grader.errors import GraderError


def _settings(data: Path | None) -> Settings:
    settings = Settings.from_env(data)
    if settings.broker_url is None:
        raise GraderError(
            "Set GRADER_BROKER_URL to a Redis server, such as redis://localhost:6379/0. "
            "Without one, `grader serve` marks answers by itself and needs no other process."
        )
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("worker").setLevel(logging.INFO)
    return settings


@click.command()
@click.option(
    "--queue",
    type=click.Choice(["live", "bulk"]),
    help="Take only students' answers, or only uploads and regrades.  [default: both, and sweep]",
)
@click.option(
    "--concurrency",
    type=click.IntRange(1, 256),
    help="Processes for each queue.  [default: by the number of cores]",
)
@data_option
def worker(
    queue: Literal["live", "bulk"] | None, concurrency: int | None, data: Path | None
) -> None:
    """Mark answers as a Celery worker, on the Redis that GRADER_BROKER_URL names."""
    if sys.platform == "win32":
        raise GraderError("Celery workers do not run on Windows. `grader serve` needs none.")
    settings = _settings(data)
    from worker import processes

    processes.prepare(settings)
    if queue is None:
        processes.run_all(settings, concurrency)
    else:
        processes.run_lane(settings, queue, concurrency)


@click.command()
@data_option
def sweep(data: Path | None) -> None:
    """Keep calling workers to the answers and jobs that nobody is marking."""
    settings = _settings(data)
    from worker import processes

    processes.run_sweep(settings, processes.stop_on_signal())
