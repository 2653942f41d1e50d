"""Starts the services of a process that takes answers."""

from grader.course.admin.upgrade import upgrade
from grader.course.runtime.services import Services
from grader.course.settings import Settings
from worker.dispatch import Couriers, InProcess, ToBroker
from worker.tasks import make_app


def start(settings: Settings, *, migrate: bool = True) -> Services:
    """Open the database and attach the queue. Call it once per process, after any fork.

    With a broker, work goes to `grader worker`. Without one, it is done by threads of this
    process, which then sweeps too.
    """
    sv = Services(settings)
    if migrate:
        upgrade(sv)
    app = make_app(settings, lambda: sv)
    couriers = sv.queue = Couriers(ToBroker(app) if settings.broker_url else InProcess(app))
    if not settings.broker_url:
        couriers.keep_sweeping(sv)
    return sv
