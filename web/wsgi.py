"""The site for a WSGI server: `gunicorn web.wsgi:app`, without `--preload`."""

import atexit
import gc

from grader.course.settings import Settings
from web.app import create_app
from web.config import WebConfig
from worker.runtime import start

_config = WebConfig.from_env()
_services = start(Settings.from_env())
atexit.register(_services.close)
app = create_app(_services, _config)
gc.freeze()  # Or every full collection walks all that was imported, while requests wait.
gc.set_threshold(50_000)
