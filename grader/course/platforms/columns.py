"""Which column of a platform's gradebook an activity's marks go to.

A launch's word is not enough. When two activities are opened at once, Moodle can sign a launch
that has the link of one and the column of the other. So we ask the platform whose column it is.
"""

from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.orm import Session

from grader.course.db.database import lock_row
from grader.course.db.tables import Activity, Delivery, Platform, PlatformCourse
from grader.course.platforms import outbox, registry
from grader.course.platforms.launches import Arrival
from grader.course.platforms.problems import CallFailed
from grader.course.runtime.services import Services


def settle(sv: Services, arrival: Arrival, activity_id: int) -> None:
    """Give an activity the column that its launch names, or raise CallFailed to say why not.

    A teacher's launch also checks a column that is known, and reads its maximum again.
    """
    message, url = arrival.message, arrival.message.column_url
    with sv.transaction() as session:
        activity = session.get(Activity, activity_id)
    if activity is None or not url or (url == activity.column_url and not message.teaches):
        return
    with registry.connected(sv, arrival.platform) as connection:
        column = connection.column(url)
        if column.resource:
            is_its_own = column.resource == activity.resource
        elif message.columns_url:
            is_its_own = connection.columns_of(message.columns_url, activity.resource) == [url]
        else:
            is_its_own = False
    with sv.transaction() as session:
        lock_row(session, Platform.name, arrival.platform.id)
        courses = select(PlatformCourse.id).filter_by(platform_id=arrival.platform.id)
        holding = (Activity.course_id.in_(courses), Activity.column_url == url)
        if not is_its_own:
            _release(session, *holding, Activity.id == activity.id)
        elif column.resource:
            _release(session, *holding, Activity.id != activity.id)
        elif session.scalar(select(Activity.id).where(*holding, Activity.id != activity.id)):
            is_its_own = False  # The platform has given the same answer for two activities.
        if is_its_own:
            this = update(Activity).filter_by(id=activity.id)
            if not session.scalar(select(Activity.id).where(*holding)):
                outbox.send_anew(session, sv.now(), Delivery.activity_id == activity.id)
            session.execute(this.values(column_url=url, maximum=column.maximum))
    if not is_its_own:
        raise CallFailed("other_column")


def _release(session: Session, *which: ColumnElement[bool]) -> None:
    """Take their column from some activities. Their marks go whole to the next that they get."""
    ids = session.scalars(select(Activity.id).where(*which)).all()
    session.execute(delete(Delivery).where(Delivery.activity_id.in_(ids)))
    session.execute(
        update(Activity).where(Activity.id.in_(ids)).values(column_url="", maximum=None)
    )
