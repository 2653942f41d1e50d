"""/readyz and /metrics, for whoever holds GRADER_MONITOR_TOKEN. Without it they do not exist."""

import hmac
from collections.abc import Iterator

from flask import Flask, Response, jsonify
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector
from werkzeug.exceptions import NotFound

from grader.course.admin import health
from web.access import guarded_by
from web.api.operations import bearer, refuse_token
from web.config import WebConfig
from web.context import services

QUANTILES = (0.5, 0.95, 0.99)


class _Figures(Collector):
    def collect(self) -> Iterator[Metric]:
        now = health.figures(services())
        yield CounterMetricFamily("grader_answers_received", "Answers stored.", now.received)
        for name, said, value in (
            ("answers_pending", "Answers stored and not yet marked.", now.pending),
            ("queue_age_seconds", "How long the oldest pending answer has waited.", now.queue_age),
            ("answers_failed", "Answers that a fault of ours kept from being marked.", now.faults),
            ("chunks_pending", "Chunks of uploads and regrades still to do.", now.chunks_pending),
            ("chunks_failed", "Chunks of uploads and regrades that failed.", now.chunks_failed),
        ):
            yield GaugeMetricFamily(f"grader_{name}", said, value)
        said = f"From receipt to verdict, among the last {health.RECENT} answers."
        times = GaugeMetricFamily("grader_marking_seconds", said, labels=["quantile"])
        for share in QUANTILES if now.marking_times else ():
            times.add_metric([str(share)], now.marking_times[int(share * len(now.marking_times))])
        yield times


def register(app: Flask, config: WebConfig) -> None:
    def admit() -> None:
        if not config.monitor_token:
            raise NotFound
        if not hmac.compare_digest(bearer().encode(), config.monitor_token.encode()):
            refuse_token('Send GRADER_MONITOR_TOKEN as "Authorization: Bearer …".')

    @app.get("/readyz")
    @guarded_by(admit)
    def readyz() -> tuple[Response, int]:
        checks = health.readiness(services())
        return jsonify(checks), 200 if all(checks.values()) else 503

    @app.get("/metrics")
    @guarded_by(admit)
    def metrics() -> Response:
        registry = CollectorRegistry()
        registry.register(_Figures())
        return Response(generate_latest(registry), content_type=CONTENT_TYPE_LATEST)
