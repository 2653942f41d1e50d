"""The settings that concern HTTP alone."""

import os
from dataclasses import dataclass, field

from grader.errors import GraderError

MIN_TOKEN = 24


@dataclass(frozen=True)
class WebConfig:
    """`proxy_hops` counts the proxies in front of the site, the outermost of which serves TLS."""

    proxy_hops: int = 0
    monitor_token: str = field(default="", repr=False)

    @classmethod
    def from_env(cls) -> "WebConfig":
        """Read GRADER_PROXY_HOPS and GRADER_MONITOR_TOKEN."""
        hops = os.environ.get("GRADER_PROXY_HOPS", "").strip() or "0"
        if not hops.isdecimal() or len(hops) > 1:
            raise GraderError(
                f'GRADER_PROXY_HOPS is "{hops}". Give the number of proxies in front of the site: '
                "1 behind one TLS proxy, 0 with none."
            )
        token = os.environ.get("GRADER_MONITOR_TOKEN", "").strip()
        if token and len(token) < MIN_TOKEN:
            raise GraderError(f"GRADER_MONITOR_TOKEN needs at least {MIN_TOKEN} characters.")
        return cls(proxy_hops=int(hops), monitor_token=token)
