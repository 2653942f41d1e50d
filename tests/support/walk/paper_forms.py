"""The forms of photos and rubrics, which `forms` explains."""

from tests.support.pictures import drawn
from tests.support.walk.forms import EVERYBODY, Tab, answer, decide


def _question(walk):
    return walk.focus[1] if walk.focus else walk.random.choice(["r", "p", "why"])


def _marking_screen(walk):
    return f"{walk.world.url}/marking?show=all&question=wall.{_question(walk)}"


def photo(walk):
    """Attach a photo to a question or to the whole assignment, or remove one."""
    random, user = walk.random, walk.student()
    page = walk.visit(user, f"/work/assignments/{walk.world.id}/photos")
    if random.random() < 0.4 and (form := walk.form(user, page, "/remove")):
        return Tab(user, f"removes {form.action}", form, moves=user.id)
    if not (form := walk.form(user, page, "/photos")):
        return None
    about = f"{walk.world.items['wall']}.{_question(walk)}" if random.random() < 0.8 else ""
    file = drawn(random.choice("ab"), (300, 400))
    return Tab(user, "attaches a photo", form, moves=user.id, file=file).set(about=about)


def mark_card(walk):
    """On the marking screen: choose an item of the rubric, give points, or take them back."""
    user = walk.teacher()
    cards = [one for one in walk.forms(user, _marking_screen(walk)) if "was_comment" in one.fields]
    if not cards:
        return None
    form = walk.random.choice(cards)
    typed = {"comment": walk.words()} if walk.random.random() < 0.3 else {}
    tab = Tab(user, f"marks {form.action}", form, typed, int(form.fields["student"]))
    return tab.set(**dict([walk.random.choice([*form.buttons, ("points", "0.5")])]))


def rubric_item(walk):
    """Add an item, or change one, which scores again all who have it."""
    user = walk.teacher()
    if not (form := walk.form(user, _marking_screen(walk), "/rubric")):
        return None
    moves = None if form.fields["number"] == "0" else EVERYBODY
    tab = Tab(user, f"writes item {form.fields['number']}", form, {"comment": walk.words()}, moves)
    return tab.set(points=walk.random.choice(["0.25", "-0.25", "0", "99"]))


RACES = [(mark_card, rubric_item), (mark_card, answer), (decide, photo), (rubric_item, rubric_item)]
WEIGHTS = {photo: 7, mark_card: 10, rubric_item: 5}
