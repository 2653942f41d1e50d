"""The application factory."""

from types import TracebackType

from flask import Flask, Response, g, request
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import IntegerConverter, Map

from grader.checking import split_cells
from grader.course.runtime.services import Services
from grader.course.term import averages
from grader.exercise.display.plot_axes import answer_svg
from grader.marking.reasons import floor_reason
from grader.marking.working import marked_lines
from grader.notation.names import name_to_unicode
from web import (
    access,
    account,
    api,
    errors,
    formats,
    headers,
    i18n,
    lti,
    markup,
    monitoring,
    once,
    overload,
    pictures,
    sessions,
    student,
    teacher,
    unsent,
)
from web.config import WebConfig
from web.context import current_lang
from web.forms import LARGEST_ID
from web.mathml import is_flat, to_mathml

LARGEST_BODY = 256 * 1024


class Site(Flask):
    """Flask, but for what a fault leaves in the log."""

    def log_exception(
        self, exc_info: tuple[type, BaseException, TracebackType] | tuple[None, None, None]
    ) -> None:
        """Name the route and not the address, which may hold an invitation's code."""
        self.logger.error("Fault on %s %s", request.method, request.url_rule, exc_info=exc_info)


class IdConverter(IntegerConverter):
    """`<int:…>` that finds no page for a number too large for the database."""

    regex = r"[0-9]{1,10}"

    def __init__(self, map: Map, min: int | None = None, max: int = LARGEST_ID) -> None:
        super().__init__(map, min=min, max=max)


def create_app(services: Services, config: WebConfig | None = None) -> Flask:
    """Build the site around services that are already started."""
    config = config or WebConfig()
    app = Site("web")
    app.extensions["services"] = services
    app.url_map.converters["int"] = IdConverter
    app.config.update(
        SECRET_KEY=services.settings.secret_key(),
        MAX_CONTENT_LENGTH=LARGEST_BODY,
        PERMANENT_SESSION_LIFETIME=sessions.LONG_STAY,
        SESSION_COOKIE_NAME="__Host-grader" if config.proxy_hops else "grader",
        SESSION_COOKIE_SECURE=bool(config.proxy_hops),
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_REFRESH_EACH_REQUEST=False,
    )
    app.session_interface = sessions.CookieSessions(app)
    if hops := config.proxy_hops:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=hops, x_proto=1)  # type: ignore[method-assign]
    overload.install(app, services.load)
    access.install(app)
    headers.install(app, config)
    once.install(app)
    unsent.install(app)
    errors.install(app)
    i18n.install(app)
    _prepare_templates(app)
    _register_areas(app)
    monitoring.register(app, config)
    app.add_url_rule("/healthz", view_func=healthz)
    return app


def _register_areas(app: Flask) -> None:
    account.register(app)
    student.register(app)
    teacher.register(app)
    api.register(app)
    lti.register(app)


def _prepare_templates(app: Flask) -> None:
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.jinja_env.globals["AVERAGE_RULE"] = averages.RULE
    app.jinja_env.filters.update(
        written=formats.written,
        markdown=markup.markdown,
        markdown_inline=markup.markdown_inline,
        with_maths=markup.with_maths,
        svg_uri=markup.svg_uri,
        math=to_mathml,
        number=formats.number,
        percent=formats.percent,
        when=formats.when,
        day=formats.day,
        from_now=formats.from_now,
        address=pictures.address,
        cells=split_cells,
        sketch_svg=answer_svg,
        symbol_text=name_to_unicode,
    )
    app.jinja_env.globals.update(floor_reason=floor_reason, marked_lines=marked_lines)
    app.jinja_env.tests.update(flat=is_flat, fillable=unsent.is_fillable)
    app.context_processor(lambda: {"user": g.get("user"), "lang": current_lang()})


@access.sessionless
def healthz() -> Response:
    """Say that the process is alive, whatever the state of the database."""
    return Response("ok\n", mimetype="text/plain")
