"""An activity's marks go to its own column, whatever a launch says."""

import jwt
import pytest
from flask import request
from sqlalchemy import select, update

from grader.course.db.tables import Activity, Platform
from tests.support.drawn_forms import DrawnForm
from tests.support.platform import SPEC


def naming(school, link):
    """Return the claim of a launch that names this link's column."""
    url = school.platform.url
    named = {"lineitem": school.platform.column(link), "lineitems": f"{url}/columns"}
    return {f"{SPEC}lti-ags/claim/endpoint": named}


def columns(school):
    return dict(school.services.fetch(select(Activity.resource, Activity.column_url)))


@pytest.fixture
def two(tied):
    """The links `exam` and `other` have not been opened yet."""
    for link in ("exam", "other"):
        tied.platform.links[link] = tied.platform.links["link0"] | {
            "lineItem": {"scoreMaximum": 20}
        }
    tied.join_all().desk().send({"p": "1000 W"})
    tied.drain()
    return tied


@pytest.mark.parametrize("says_whose", [True, False])
def test_a_launch_with_the_column_of_another_activity_moves_nothing(two, says_whose):
    platform = two.platform
    if not says_whose:
        for item in platform.links.values():
            item["lineItem"]["resourceLinkId"] = None
    for own in ("", platform.column("exam")):
        for user, whose in [("s0", "link0"), ("s0", "other"), ("t1", "link0"), ("t1", "other")]:
            _, page = two.launch(user, "exam", claims=naming(two, whose))
            assert (page.status_code, "open this one alone" in page.text) == (200, user == "t1")
            assert columns(two) == {"link0": platform.column("link0"), "exam": own}
        two.launch("s0", "exam")
        two.drain()
    assert platform.grades == {("link0", "s0"): 6.67, ("exam", "s0"): 6.67}
    assert len(platform.accepted) == 2


def test_a_column_that_cannot_be_confirmed_waits_for_another_launch(two):
    two.platform.before = lambda: ("", 503) if request.path.startswith("/columns") else None
    assert two.launch("s0", "exam")[1].status_code == 200
    page = two.launch("t1", "exam")[1].text
    assert "could not be confirmed. The platform is down or busy" in page
    assert columns(two)["exam"] == ""
    two.platform.before = lambda: None
    two.launch("s0", "exam")
    two.drain()
    assert two.platform.grades["exam", "s0"] == 6.67


def test_a_column_that_the_platform_gives_to_another_activity_is_not_shared(two):
    two.platform.links["link0"]["lineItem"]["resourceLinkId"] = "exam"
    two.launch("s0", "exam", claims=naming(two, "link0"))
    assert columns(two) == {"link0": "", "exam": two.platform.column("link0")}


def test_moodle_is_never_asked_for_a_maximum_that_it_refuses(tied):
    tied.desk().change(scale=12.5)
    client, page = tied.launch("t1", "pick")
    teacher = tied.client(tied.teacher)
    assert "set its maximum to 12.5" in teacher.get(tied.marks_page).text
    tied.services.write(
        update(Platform).values(auth_url=f"{tied.platform.url}/mod/lti/auth.php"), {}
    )
    advice = teacher.get(tied.marks_page).text
    assert ("set its maximum" in advice, "from 12.5 to 20" in advice) == (False, True)
    token = DrawnForm(client, tied.answer(client, page, "assignment"), "/picked").fields["JWT"]
    claims = jwt.decode(token, options={"verify_signature": False})
    assert claims[f"{SPEC}lti-dl/claim/content_items"][0]["lineItem"]["scoreMaximum"] == 100
