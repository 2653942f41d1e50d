"""When work counts as handed in. Only the site's own clock is read.

A queue of ours makes nobody late. Work that is stored within LEEWAY after a deadline is dated at
that deadline if it had reached the site by then, or if the site was behind around then.
"""

from datetime import datetime, timedelta

from grader.course.assignments.terms import Terms
from grader.course.runtime.services import Services

LEEWAY = timedelta(minutes=2)


def handing_time(sv: Services, terms: Terms) -> datetime:
    """Return the date of the work that this request brings."""
    now = sv.now()
    if terms.released:  # The solutions may have been read since the deadline.
        return now
    for deadline in (terms.due_at, terms.closes_at):
        if deadline is None or not deadline < now <= deadline + LEEWAY:
            continue
        if sv.load.arrival() <= deadline or sv.load.was_behind_since(deadline - LEEWAY):
            return deadline
    return now
