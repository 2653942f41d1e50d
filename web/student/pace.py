"""How often the exercise page talks to the site. Its script and the benchmark both read this."""

from typing import NamedTuple


class Pace(NamedTuple):
    """All in seconds."""

    preview_after: float = 0.5
    """A pause in the typing that brings a preview."""
    unfinished_after: float = 2
    """The same after a sign such as `+`, where a preview could only say that more must follow."""
    draft_after: float = 3
    """A pause that sends the drafts. Meanwhile they are on the device."""
    draft_every: float = 10
    """Text that has been unsaved for this long goes with its next preview."""
    first_poll: float = 0.3
    """The wait before asking again for a verdict, which doubles each time…"""
    longest_poll: float = 15
    """…up to this."""
    patience: float = 20
    """A request with no reply after this long is given up."""
    resend_after: tuple[float, ...] = (1, 2, 4, 8)
    """The waits before sending again a hand-in that has no receipt."""


PACE = Pace()
