"""A seeded random walk of two teachers and some students through the site's real routes.

A step opens a page and sends its form at once, or leaves it in a tab, sends an old tab, or sends
a form again. Between them time passes, sign-ins end and the marker falls behind. `checks`,
`promises`, `kept_text` and `command_line` say what must hold after each.
"""

import io
from collections import Counter
from random import Random

from sqlalchemy import select

from grader.course.db.tables import Submission, Upload
from grader.course.teaching import overview
from grader.marking.policy import RESUBMISSIONS
from tests.support.drawn_forms import DrawnForm
from tests.support.walk import checks, command_line, forms, kept_text, paper_forms, promises
from tests.support.walk.world import World

MAX_TABS = 6
WEIGHTS = forms.WEIGHTS | paper_forms.WEIGHTS
RACES = forms.RACES + paper_forms.RACES


class Walk:
    """`log` tells the story so far, and `counts` how often each thing has happened."""

    def __init__(self, sv, seed, folder):
        self.random, self.folder = Random(seed), folder
        self.world = World(sv, self.random, RESUBMISSIONS[seed % 3])
        self.focus = None  # The student and the question that a step keeps to.
        self.watcher = checks.Watcher(self.world)
        self.tabs, self.sent, self.log, self.counts = [], [], [f"seed {seed}"], Counter()

    def run(self, steps):
        try:
            for _ in range(steps):
                self._step()
        except Exception as error:
            error.add_note("\n".join(self.log))
            raise
        return self.counts

    # What the functions of `forms` use.

    def student(self):
        return self.focus[0] if self.focus else self.random.choice(self.world.students)

    def teacher(self):
        return self.random.choice(self.world.teachers)

    def words(self):
        """Return a text that nobody has typed before."""
        self.counts["texts"] += 1
        return f"Mot n°{self.counts['texts']} <i>&</i> « é »"

    def labels(self):
        world = self.world
        plan = overview.of_assignment(world.sv, world.teachers[0].id, world.id)[0]
        return [slot.label for slot in plan.marking.slots]

    def uploads(self):
        files = select(Upload.id).filter_by(assignment_id=self.world.id).order_by(Upload.id)
        return [row.id for row in self.world.sv.fetch(files)]

    def visit(self, user, address):
        page = user.client.get(address, follow_redirects=True)
        if "/sign-in" in page.request.path:
            page = self._sign_in(user, page)
        assert page.status_code == 200, f"{address}: {page.status}"
        return page

    def forms(self, user, page, ending=""):
        page = self.visit(user, page) if isinstance(page, str) else page
        return DrawnForm.all_on(user.client, page, ending)

    def form(self, user, page, ending):
        found = self.forms(user, page, ending)
        return self.random.choice(found) if found else None

    # The steps.

    def _step(self):
        self.world.sv.clock.advance(minutes=self.random.choice([1, 2, 5]))
        self.counts["steps"] += 1
        steps = {self._open: 62, self._old_tab: 20, self._repeat: 6, self._mishap: 7}
        steps |= {self._race: 18, self._try_and_try_again: 6, self._there_and_back: 4}
        while not self.random.choices(list(steps), steps.values())[0]():
            pass

    def _open(self):
        [fill] = self.random.choices(list(WEIGHTS), WEIGHTS.values())
        if tab := fill(self):
            self.counts[fill.__name__] += 1
            self._send_or_leave(tab, 0.7)
        return tab

    def _send_or_leave(self, tab, eagerness):
        if self.random.random() < eagerness or len(self.tabs) >= MAX_TABS:
            self._send(tab, "now")
        else:
            self.tabs.append(tab)
            self._note(f"{tab.user.name} leaves open: {tab.what} {tab.typed}")
            self._check(None)

    def _race(self):
        """Chance alone would seldom put two pages on the same question."""
        self.focus = self.student(), self.random.choice(["r", "p"])
        first, second = (fill(self) for fill in self.random.choice(RACES))
        self.focus = None
        if not (first and second):
            return False
        self.counts["races"] += 1
        self._send(second, "at once")
        self._send(first, "from an old tab")
        return True

    def _try_and_try_again(self):
        """Last, first and best only differ once a question has several answers."""
        self.focus = self.student(), self.random.choice(["r", "p"])
        for _ in range(3):
            if (tab := forms.answer(self)) and tab.typed:
                tab.moves = tab.user.id
                self._send(tab.set(question=self.focus[1]), "at once")
        self.focus = None
        return tab

    def _old_tab(self):
        if not self.tabs:
            return False
        self._send(self.tabs.pop(self.random.randrange(len(self.tabs))), "from an old tab")
        return True

    def _repeat(self):
        """A form that was acted on moves no mark when it comes again, however much later."""
        if not self.sent:
            return False
        tab = self.random.choice([self.sent[-1], self.random.choice(self.sent)])
        self._note(f"{tab.user.name} repeats: {tab.what} {tab.typed}")
        self.counts["repeats"] += 1
        self._post(tab.user, tab.form, tab.file)
        # The answer form has no number: a repeat is judged like any old page.
        self._check(tab.moves if "variant" in tab.form.fields else None)
        return True

    def _there_and_back(self):
        """A file withdrawn, or a question restored, leaves the marks as they were."""
        if self.world.queue.lags:
            return False
        before, trip = self.watcher.marks, self.random.choice(forms.ROUND_TRIPS)
        self._note(trip.__name__)
        for tab in trip(self):
            self._send(tab, "at once")
        for student_id, was in before.items():
            now = self.watcher.marks[student_id]
            assert (now.total, now.scores) == (was.total, was.scores), "not back where it was"
        self.counts[trip.__name__] += 1
        return True

    def _mishap(self):
        world, kind = self.world, self.random.choice(["signed out", "hours", "night", "lag", "lag"])
        moves = None
        if kind == "signed out":
            self.random.choice(world.teachers + world.students).client.delete_cookie("grader")
        elif kind == "lag" and not world.queue.lags:
            world.queue.lags = True
        elif world.queue.lags:
            kind, moves, world.queue.lags = "the marker catches up", forms.EVERYBODY, False
            world.queue.wake("live")
        else:
            world.sv.clock.advance(hours=13 if kind == "night" else 1)
        self._note(kind)
        self._check(moves)
        return True

    def _send(self, tab, when):
        self._note(f"{tab.user.name} sends {when}: {tab.what} {tab.typed}")
        boxes = kept_text.drafts(self.world, tab)
        known = set(self._answers())
        page, is_taken = self._post(tab.user, tab.form, tab.file)
        self.log[-1] += f" -> {page.status_code}" + ("" if is_taken else ", not taken")
        self.counts[f"sent {when}: {page.status_code}"] += 1
        is_student = tab.user in self.world.students
        # Some boxes of a student's form may be taken, while others are handed back.
        before = self._check(tab.moves if is_taken or is_student else None)
        kept_text.is_stored_or_handed_back(self.world, tab, page, boxes)
        promises.only_what_was_meant_is_handed_in(tab, boxes, set(self._answers()) - known)
        if is_taken:
            promises.form_did_what_it_said(self.world, tab, before, self.watcher.marks)
            self.sent.append(tab)
            if tab.then and (following := tab.then(self, tab, page)):
                if when == "at once":
                    self._send(following, when)
                else:
                    self._send_or_leave(following, 0.8)
        elif page.status_code == 409 and self.random.random() < 0.5:
            self._insist(tab, page)

    def _answers(self):
        columns = select(Submission.id, Submission.question, Submission.answer, Submission.lang)
        return self.world.sv.fetch(columns.filter_by(source="online"))

    def _insist(self, tab, page):
        """Having seen both versions, send one's own again."""
        for form in DrawnForm.all_on(tab.user.client, page):
            if tab.typed and all(form.fields.get(name) == tab.typed[name] for name in tab.typed):
                again = forms.Tab(tab.user, f"insists: {tab.what}", form, tab.typed, tab.moves)
                keeps = [button for button in form.buttons if button[0][5:] in _asked(tab)]
                self._send(again.set(**dict(keeps[:1])), "again")
                return

    def _post(self, user, form, file):
        """Send a form, through a sign-in or a question if one comes. Say whether it was taken."""
        for _ in range(4):
            if file:
                name = "photos" if "about" in form.fields else "file"
                form.fields[name] = (io.BytesIO(file), "answers.csv")
            page = form.send(follow_redirects=True)
            assert page.status_code < 500, page.status
            if 'name="unsent"' in page.text:
                self.counts["sign-ins with a form"] += 1
                page = self._sign_in(user, page)
            if 'name="agreed" value="' in page.text and (asking := _question_on(user, page)):
                self.counts["questions"] += 1
                form = asking
            elif page.history or not (again := _handed_back(user, page, form)):
                return page, bool(page.history) and page.status_code == 200
            else:
                form = again
        raise AssertionError("The form goes round in circles.")

    def _sign_in(self, user, page):
        [form] = [one for one in self.forms(user, page) if "/sign-in" in one.action]
        for name, value in user.secret.items():
            form.fields[name] = value
        return form.send(follow_redirects=True)

    def _note(self, line):
        self.log.append(f"{self.counts['steps']:3} {self.world.sv.now():%d %H:%M} {line}")

    def _check(self, moves):
        before = self.watcher.marks
        if self.watcher.check(moves, self.student()):
            self.counts += command_line.agrees(self.world, self.watcher, self.folder)
        return before


def _asked(tab):
    return [name.removeprefix("answer.") for name in tab.typed]


def _question_on(user, page):
    """Return the form of "Before you go on", with its yes pressed."""
    for form in DrawnForm.all_on(user.client, page):
        if form.buttons and form.buttons[0][0] == "agreed":
            form.fields["agreed"] = form.buttons[0][1]
            return form
    return None


def _handed_back(user, page, sent):
    """Return the form of "Send it again", which keeps the number of the one that was sent."""
    same = [
        form
        for form in DrawnForm.all_on(user.client, page)
        if form.fields.get("form_id") == sent.fields["form_id"]
    ]
    return same[0] if same else None
