"""A row in each of the platforms' tables, and what the walk through every route needs of them."""

from grader.course.db.tables import (
    Activity,
    Delivery,
    Launch,
    Member,
    Platform,
    PlatformCourse,
    PlatformTeacher,
    SigningKey,
)

PUBLIC = {"lti.keys", "lti.register", "lti.login", "lti.launch", "lti.arrive"}
# Any teacher may ask that a platform no longer open their own account.
SHARED = {"teacher.leave_platform"}


def fill_platform_tables(session, school, now):
    """Return the id of the platform. Its activity has no column, so nothing is ever sent to it."""
    platform = Platform(name="É", origins=["https://platform.invalid"], invited_at=now)
    session.add(platform)
    session.flush()
    on = {"platform_id": platform.id}
    course = PlatformCourse(**on, context="1", class_id=school.class_id, title="Été")
    session.add(course)
    session.flush()
    names = {"surname": "N’Diaye", "given_name": "", "email": ""}
    member = Member(course_id=course.id, subject="7", student_id=school.student_ids[0], **names)
    activity = Activity(
        course_id=course.id, resource="3", assignment_id=school.assignment_id, title="=1"
    )
    session.add_all([member, activity])
    session.flush()
    sent = {"mark": 1 / 3, "scale": 20, "version": 1, "state": "sent", "tries": 1, "retry_at": now}
    session.add_all(
        [
            SigningKey(private="private", public="public"),
            PlatformTeacher(**on, subject="2", teacher_id=school.teacher_id),
            Launch(**on, state="s", nonce="n", proof_hash="h", stage="over", expires_at=now),
            Delivery(activity_id=activity.id, member_id=member.id, **sent),
        ]
    )
    return platform.id


def route_values(school):
    with school.services.transaction() as session:
        return {"platform_id": fill_platform_tables(session, school.a, school.services.now())}
