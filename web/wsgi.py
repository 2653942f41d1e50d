"""The site for a WSGI server: `gunicorn web.wsgi:app`, without `--preload`."""

import atexit

from grader.course.settings import Settings
from web.app import create_app
from web.config import WebConfig
from worker.runtime import start

_config = WebConfig.from_env()
_services = start(Settings.from_env())
atexit.register(_services.close)
app = create_app(_services, _config)
