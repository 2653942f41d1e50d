"""A made-up class that is opened from the test platform, by clients that act as browsers."""

import re
from urllib.parse import parse_qsl, urlsplit

from sqlalchemy import select

from grader.course.db.tables import Member, SigningKey
from grader.course.platforms import gradebooks, members, outbox, registry
from tests.support.drawn_forms import DrawnForm
from tests.support.platform import key_pair
from tests.support.site import School
from tests.support.wall import WALL, Desk

OUR_PAGE = {"Sec-Fetch-Site": "same-origin"}
ANOTHER_SITE = {"Sec-Fetch-Site": "cross-site"}


def refusal(response):
    """Return the code of the reason that a page gives."""
    assert response.status_code in (400, 403), response.status_code
    return re.search(r'data-code="(\w*)"', response.text)[1]


def give_key(sv):
    private, public = key_pair("tool")
    with sv.transaction() as session:
        session.add(SigningKey(id=1, private=private, public=public))


class TiedSchool(School):
    """The platform is registered. `tie` does what a teacher's first visit does."""

    def __init__(self, services, platform, **terms):
        super().__init__(services, exercises=[("wall", WALL)], **terms)
        self.platform, self.of_class = platform, (services, self.a.teacher_id, self.a.class_id)
        self.of_assignment = (services, self.a.teacher_id, self.a.assignment_id)
        self.course_page = f"/teach/classes/{self.a.class_id}/platform"
        self.marks_page = f"/teach/assignments/{self.a.assignment_id}/platform"
        give_key(services)
        self.platform_id = registry.add(services, self.a.teacher_id, "Test platform", platform.url)
        form = {"name": "Test platform", "origins": platform.url, **platform.details()}
        registry.change(services, self.a.teacher_id, self.platform_id, form, None)
        ours = "http://localhost/lti"
        platform.add_tool(f"{ours}/login", f"{ours}/launch", registry.public_keys(services))

    def ask(self, client, user, link="link0", course="c1"):
        """Begin a launch, and return what the platform is asked."""
        fields = self.platform.login_fields(user, link, course)
        sent_on = client.post("/lti/login", data=fields, csrf=False, headers=ANOTHER_SITE)
        assert sent_on.location.startswith(f"{self.platform.url}/auth?")
        return dict(parse_qsl(urlsplit(sent_on.location).query))

    def post(self, client, fields):
        options = {"csrf": False, "headers": ANOTHER_SITE, "follow_redirects": True}
        return client.post("/lti/launch", data=fields, **options)

    def launch(self, user, link="link0", course="c1", claims=None, client=None):
        """Return a browser, and the page at which a launch leaves it."""
        client = client or self.client()
        asked = self.ask(client, user, link, course)
        return client, self.post(client, self.platform.authorize(asked, claims))

    def form(self, client, page, answer, **typed):
        forms = DrawnForm.all_on(client, page, "/lti/arrive")
        form = next(one for one in forms if one.fields.get("answer") == answer)
        for name, value in typed.items():
            form.fields[name] = value
        return form

    def answer(self, client, page, answer, **typed):
        form = self.form(client, page, answer, **typed)
        return form.send(headers=OUR_PAGE, follow_redirects=True)

    def tie(self):
        client, page = self.launch("t1", "pick", client=self.client(self.teacher))
        for answer in ("this_account", "class", "assignment"):
            page = self.answer(client, page, answer)
        link = self.platform.take_link(DrawnForm(client, page, "/picked").fields["JWT"])
        assert self.launch("t1", link)[1].request.path == self.marks_page
        return self

    def member(self, subject):
        with self.services.transaction() as session:
            return session.scalars(select(Member).filter_by(subject=subject)).one()

    def join_all(self):
        """Give the platform's s0 and s1 the first two lines."""
        members.read_list(*self.of_class)
        lines = {self.member(f"s{rank}").id: self.a.student_ids[rank] for rank in (0, 1)}
        members.join(*self.of_class, lines, {})
        return self

    def desk(self, whose=0):
        """Sit at a line of the class, or at the present one of a user of the platform."""
        desk = Desk(self.services, self.a, 0 if isinstance(whose, str) else whose)
        if isinstance(whose, str):
            desk.student = self.member(whose).student_id
        return desk

    def drain(self):
        """Sweep, send what is due, and return the platform's marks by user."""
        outbox.sweep(self.services)
        while outbox.send_next(self.services):
            pass
        return {user: mark for (_, user), mark in self.platform.grades.items()}

    def cell(self, rank=0):
        return gradebooks.of_assignment(*self.of_assignment).columns[0].cells[rank]
