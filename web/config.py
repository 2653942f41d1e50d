"""The settings that concern HTTP alone."""

import os
from dataclasses import dataclass

from grader.errors import GraderError


@dataclass(frozen=True)
class WebConfig:
    """`proxy_hops` counts the proxies in front of the site, the outermost of which serves TLS."""

    proxy_hops: int = 0

    @classmethod
    def from_env(cls) -> "WebConfig":
        """Read GRADER_PROXY_HOPS."""
        hops = os.environ.get("GRADER_PROXY_HOPS", "").strip() or "0"
        if not hops.isdecimal() or len(hops) > 1:
            raise GraderError(
                f'GRADER_PROXY_HOPS is "{hops}". Give the number of proxies in front of the site: '
                "1 behind one TLS proxy, 0 with none."
            )
        return cls(proxy_hops=int(hops))
