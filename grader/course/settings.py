"""Where the data lives and how work is queued, read from the environment."""

import math
import os
import secrets
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self
from urllib.parse import parse_qs, urlsplit

from grader.errors import GraderError

DEFAULT_DATA = Path("grader-data")
DEFAULT_LEASE = 30.0
MIN_SECRET = 32


@dataclass(frozen=True)
class Settings:
    """With only `data` set, the database is a SQLite file there and marking runs in process.

    `lease` is how many seconds a worker may hold an answer before another takes it over.
    """

    data: Path = DEFAULT_DATA
    database_url: str | None = field(default=None, repr=False)
    broker_url: str | None = field(default=None, repr=False)
    secret: str | None = field(default=None, repr=False)
    lease: float = DEFAULT_LEASE

    @classmethod
    def from_env(cls, data: Path | None = None) -> Self:
        """Read the GRADER_* variables. `data`, from a command line, wins over GRADER_DATA."""
        broker_url = os.environ.get("GRADER_BROKER_URL") or None
        if broker_url and not broker_url.startswith(("redis://", "rediss://")):
            raise GraderError("GRADER_BROKER_URL must look like redis://host:6379/0.")
        secret = os.environ.get("GRADER_SECRET_KEY") or None
        if secret and len(secret) < MIN_SECRET:
            raise GraderError(f"GRADER_SECRET_KEY needs at least {MIN_SECRET} characters.")
        return cls(
            data=Path(data or os.environ.get("GRADER_DATA") or DEFAULT_DATA).absolute(),
            database_url=os.environ.get("GRADER_DATABASE_URL") or None,
            broker_url=broker_url,
            secret=secret,
            lease=_lease(os.environ.get("GRADER_LEASE_SECONDS")),
        )

    @property
    def broker(self) -> str | None:
        """The broker's address. Over TLS its certificate is checked, unless the URL says not to.

        Left to itself, Celery would accept any certificate.
        """
        url = self.broker_url
        if not url or not url.startswith("rediss://"):
            return url
        query = urlsplit(url).query
        if "ssl_cert_reqs" in parse_qs(query):
            return url
        return f"{url.rstrip('?')}{'&' if query else '?'}ssl_cert_reqs=required"

    @property
    def sweep_every(self) -> float:
        """Seconds between two looks for work that nobody is doing."""
        return self.lease / 6

    def data_folder(self) -> Path:
        """Return the data folder, made readable by its owner alone if it is new."""
        self.data.mkdir(mode=0o700, parents=True, exist_ok=True)
        return self.data

    def secret_key(self) -> str:
        """Return the key that signs cookies. Processes that start together agree on one."""
        if self.secret:
            return self.secret
        path = self.data_folder() / "secret-key"
        if not path.exists():
            _write_once(path, secrets.token_hex(MIN_SECRET))
        key = path.read_text(encoding="ascii", errors="replace").strip()
        if len(key) < MIN_SECRET:
            raise GraderError(f"{path} is damaged. Delete it: everyone will sign in again.")
        return key


def _lease(text: str | None) -> float:
    try:
        seconds = float(text or DEFAULT_LEASE)
    except ValueError:
        seconds = math.nan
    if not 1 <= seconds <= 3600:
        raise GraderError("GRADER_LEASE_SECONDS must be a number from 1 to 3600.")
    return seconds


def _write_once(path: Path, text: str) -> None:
    """Make `path` appear whole, unless another process has got there first."""
    descriptor, name = tempfile.mkstemp(dir=path.parent)
    try:
        with open(descriptor, "w", encoding="ascii") as file:
            file.write(text)
            file.flush()
            os.fsync(descriptor)
        try:
            os.link(name, path)
        except OSError:
            if not path.exists():  # A file system without hard links.
                os.replace(name, path)
    finally:
        Path(name).unlink(missing_ok=True)
