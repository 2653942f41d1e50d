"""The pages that people open on a walk, and what they type there.

Each function opens a page and returns a `Tab`, filled in but not sent, or None if the page has
no such form just now.
"""

from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial
from zoneinfo import ZoneInfo

from grader.marking.policy import RESUBMISSIONS
from tests.support.drawn_forms import DrawnForm
from tests.support.teaching import spreadsheet
from tests.support.walk.world import ANSWERS, User

QUESTIONS = {"wall": ["f", "r", "p", "t", "why"], "runner": ["v"]}
EVERYBODY = "everybody"


@dataclass
class Tab:
    """A form that may be sent much later, and what the sender may expect of it.

    `typed` is the text that must not be lost, by field. It `moves` the marks of nobody, of one
    student, or of EVERYBODY. `marks` are everybody's when it was drawn, maybe on the `copy_of` a
    student. `then` fills in the page that the form leads to.
    """

    user: User
    what: str
    form: DrawnForm
    typed: dict = field(default_factory=dict)
    moves: object = None
    marks: dict | None = None
    copy_of: int | None = None
    never_lowers: bool = False
    file: bytes | None = None
    then: object = None

    def __post_init__(self):
        self.drawn = self.form.fields.copy()
        for name, text in self.typed.items():
            self.form.fields[name] = text

    def set(self, **fields):
        for name, value in fields.items():
            self.form.fields[name] = value
        self.what += f" {fields}"
        return self


def _exercise(walk):
    name = "wall" if walk.focus else walk.random.choice(["wall", "wall", "wall", "runner"])
    return name, walk.world.items[name]


def _question(walk, name):
    """Most of the work goes to two questions, so that people get in each other's way."""
    if walk.focus:
        return walk.focus[1]
    return walk.random.choice(QUESTIONS[name] + (["r", "p", "p"] if name == "wall" else []))


def _moment(walk):
    hours = walk.random.choice([-2, -0.5, 0.5, 2, 20])
    moment = walk.world.sv.now() + timedelta(hours=hours)
    return moment.astimezone(ZoneInfo("Europe/Paris")).strftime("%Y-%m-%dT%H:%M")


def answer(walk):
    """Type in some boxes, then save the drafts, hand one in, or hand in all."""
    random, user, (name, item_id) = walk.random, walk.student(), _exercise(walk)
    form = walk.form(user, f"/work/exercises/{item_id}", "/answers")
    asked = [
        _question(walk, name) for _ in range(1 if walk.focus else random.choice([0, 1, 1, 2, 3]))
    ]
    asked = [question for question in asked if form and f"answer.{question}" in form.fields]
    if not (form and form.buttons):
        return None
    typed = {f"answer.{question}": random.choice(ANSWERS[question]) for question in asked}
    typed = {box: text for box, text in typed.items() if text != form.fields[box]}
    button = random.choice(["", "*", "*", *asked[:1] * 3])
    tab = Tab(user, f"answers {name}", form, typed, moves=user.id if button else None)
    tab.then = _confirm_all
    return tab.set(question=button) if button else tab


def _confirm_all(walk, tab, page):
    if page.request.path.endswith("/hand-in"):
        form = DrawnForm(tab.user.client, page, "/answers")
        if form.buttons:
            return Tab(tab.user, "confirms", form, moves=tab.user.id).set(question="*")
    return None


def new_values(walk):
    user = walk.student()
    form = walk.form(user, f"/work/exercises/{_exercise(walk)[1]}", "/renewal")
    return form and Tab(user, "takes new values", form, moves=user.id)


def second_look(walk):
    user, (name, item_id) = walk.student(), _exercise(walk)
    page = f"/work/exercises/{item_id}/questions/{_question(walk, name)}/relook"
    form = walk.form(user, page, "/relook")
    return form and Tab(user, f"asks at {page}", form, {"message": walk.words()})


def language(walk):
    user = walk.random.choice(walk.world.teachers + walk.world.students)
    form = walk.form(user, "/work" if user in walk.world.students else "/teach/", "/language")
    return Tab(user, "switches language", form).set(lang=form.buttons[0][1])


def _ruling(walk, user, form, moves):
    """Fill in the form that a copy and a group share."""
    random, key = walk.random, form.fields["slot"]
    kind = random.choice(["share", "share", "points", "comment", "read_as", "undo", "undo"])
    typed = {"comment": walk.words()} if kind == "comment" or random.random() < 0.3 else {}
    tab = Tab(user, f"rules on {form.action} {key}", form, typed, moves, walk.watcher.marks)
    tab.copy_of = None if moves == EVERYBODY else moves
    if kind == "comment":
        tab.moves = None
        return tab
    if kind == "undo" and ("undo", "1") in form.buttons:
        tab.typed = {}  # Undo is a way of leaving the form.
        return tab.set(undo="1")
    if kind == "read_as" and not key.endswith(".why"):
        return tab.set(read_as=random.choice(ANSWERS[key.partition(".")[2]]))
    if kind == "points":
        return tab.set(points=random.choice(["0", "0,25", "0.5", "99"]))
    return tab.set(share=random.choice(["0", "0.5", "1"]))


def decide(walk):
    """On one student's copy: points, a reading, a comment, or undo."""
    user, student, (name, _) = walk.teacher(), walk.student(), _exercise(walk)
    key, page = f"{name}.{_question(walk, name)}", f"{walk.world.url}/students/{student.id}"
    forms = [form for form in walk.forms(user, page) if "slot" in form.fields]
    decided = [form for form in forms if ("undo", "1") in form.buttons]
    chosen = [form for form in forms if form.fields["slot"] == key] * 2
    chosen += [] if walk.focus else decided[:1]
    return _ruling(walk, user, walk.random.choice(chosen), student.id) if chosen else None


def decide_for_group(walk):
    user, pile = walk.teacher(), walk.random.choice(["queue", "wrong", "wrong", "settled"])
    form = walk.form(user, f"{walk.world.url}/review?pile={pile}", "/review")
    return form and _ruling(walk, user, form, EVERYBODY)


def reply(walk):
    user = walk.teacher()
    forms = [
        form for form in walk.forms(user, f"{walk.world.url}/review") if "reply" in form.fields
    ]
    if not forms:
        return None
    tab = Tab(user, "replies", walk.random.choice(forms), {"reply": walk.words()})
    if "points" in tab.form.fields and walk.random.random() < 0.5:
        tab.set(points=walk.random.choice(["0", "0.5"])).moves = EVERYBODY
    return tab


def lift_floor(walk):
    user, student = walk.teacher(), walk.student()
    form = walk.form(user, f"{walk.world.url}/students/{student.id}", "/floor")
    return form and Tab(user, f"lifts the floor of {student.name}", form, moves=student.id)


def settings(walk):
    random, user = walk.random, walk.teacher()
    form = walk.form(user, f"{walk.world.url}/settings", "/settings")
    change = random.choice(
        [
            {"due_at": _moment(walk)},
            {"due_at": random.choice([_moment(walk), ""])},
            {"resubmissions": random.choice(RESUBMISSIONS)},
            {"resubmissions": random.choice(RESUBMISSIONS)},
            {"late_penalty": random.choice(["0", "25", "50"])},
            {"attempts": random.choice(["", "2", "5"])},
            {"scale": random.choice(["20", "10", "7"])},
            {"carried_errors": random.choice(["0", "50", "100"])},
            {},
        ]
    )
    typed = {"instructions": walk.words()}
    return Tab(user, "saves settings", form, typed, EVERYBODY if change else None).set(**change)


def extension(walk):
    user, student = walk.teacher(), walk.student()
    form = walk.form(user, f"{walk.world.url}/settings", "/extensions")
    if form and "remove" in form.fields:
        return Tab(user, "removes an extension", form, moves=int(form.fields["student"]))
    tab = form and Tab(user, "extends", form, moves=student.id)
    return tab and tab.set(student=str(student.id), until=_moment(walk))


def points(walk):
    user, (_, item_id) = walk.teacher(), _exercise(walk)
    form = walk.form(user, f"{walk.world.url}/exercises", "/points")
    typed = {f"points.{item_id}": walk.random.choice(["3", "6", "10"])}
    return Tab(user, "sets points", form, moves=EVERYBODY).set(**typed)


def release(walk):
    user = walk.teacher()
    form = walk.form(user, f"{walk.world.url}/return", "/release")
    return form and Tab(user, f"releases ({form.fields.get('released')})", form)


def regrade(walk):
    """Try another key, or drop or restore questions. The dry run leads to a form that applies."""
    random, user, (name, item_id) = walk.random, walk.teacher(), _exercise(walk)
    form = walk.form(user, f"/teach/items/{item_id}/regrade", "/regrade")
    dropped = [_question(walk, name)] if random.random() < 0.4 else []
    form.fields.setlist("dropped", dropped)
    tab = Tab(user, f"tries {name} without {dropped}", form, then=_apply)
    if random.random() < 0.6:
        tab.set(version=random.choice(walk.world.versions[user.id, name]))
    return tab


def _apply(walk, tab, page, plainly=False):
    forms = walk.forms(tab.user, page, "/apply")
    form = forms and walk.random.choice(forms[-1:] if plainly else forms)
    never_lowers = bool(form) and "never_lower" in form.fields
    what = f"applies {form and form.action}, never lower: {never_lowers}"
    return form and Tab(tab.user, what, form, moves=EVERYBODY, never_lowers=never_lowers)


def upload(walk):
    """Send a file with blanks and resubmissions. It leads to the matching, which marks it."""
    random, user = walk.random, walk.teacher()
    places = random.choices(range(len(walk.world.students)), k=random.randint(1, 3))
    rows = [
        [f"Surname{place}", f"Given{place}", f"2026-10-01 10:{minute:02}"]
        + [random.choice(texts) if random.random() < 0.5 else "" for texts in ANSWERS.values()]
        for minute, place in enumerate(places)
    ]
    file = spreadsheet(*rows, headers=["Surname", "First name", "Timestamp", *walk.labels()])
    form = walk.form(user, f"{walk.world.url}/paper", "/paper")
    return Tab(user, f"uploads {rows}", form, file=file, then=_match)


def _match(walk, tab, page):
    forms = [form for form in walk.forms(tab.user, page) if "was.data" in form.fields]
    if not forms:
        return None
    tab = Tab(tab.user, f"marks {forms[0].action}", forms[0], moves=EVERYBODY, then=_match)
    if walk.random.random() < 0.5:
        tab.set(data=walk.random.choice(["sheets", "sheets", "sheets", "file"]))
    if walk.random.random() < 0.15:
        tab.set(lang=walk.random.choice(["fr", "en"]))
    return tab.set(action="mark")


def withdraw(walk):
    user = walk.teacher()
    form = walk.form(user, f"{walk.world.url}/paper", "/withdraw")
    return form and Tab(user, f"withdraws {form.action}", form, moves=EVERYBODY).set(confirm="1")


def mark_again(walk):
    user, files = walk.teacher(), walk.uploads()
    page = files and walk.visit(user, f"/teach/uploads/{walk.random.choice(files)}")
    return _match(walk, Tab(user, "", walk.form(user, page, "/language")), page) if page else None


def upload_and_withdraw(walk):
    tab = upload(walk)
    yield tab
    address = f"/uploads/{walk.uploads()[-1]}/withdraw"
    form = walk.form(tab.user, f"{walk.world.url}/paper", address)
    yield Tab(tab.user, f"withdraws {address}", form, moves=EVERYBODY).set(confirm="1")


def drop_and_restore(walk):
    user, page = walk.teacher(), f"/teach/items/{walk.world.items['wall']}/regrade"
    dropped = walk.form(user, page, "/regrade").fields.getlist("dropped")
    for questions in ([*dropped, _question(walk, "wall")], dropped):
        form = walk.form(user, page, "/regrade")
        form.fields.setlist("dropped", questions)
        yield Tab(user, f"tries wall without {questions}", form, then=partial(_apply, plainly=True))


# The first page is opened, the second is opened and sent, and then the first is sent.
RACES = [
    (decide, answer),
    (decide, answer),
    (decide, decide),
    (answer, answer),
    (answer, answer),
    (answer, regrade),
    (decide_for_group, decide_for_group),
    (decide_for_group, answer),
    (settings, settings),
    (extension, extension),
]
ROUND_TRIPS = [upload_and_withdraw, drop_and_restore]
# How often each is chosen.
WEIGHTS = {
    answer: 30,
    decide: 12,
    decide_for_group: 9,
    settings: 5,
    regrade: 5,
    upload: 4,
    second_look: 4,
    reply: 4,
    language: 4,
    extension: 3,
    withdraw: 2,
    mark_again: 2,
    new_values: 2,
    lift_floor: 2,
    points: 1,
    release: 1,
}
