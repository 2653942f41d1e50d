"""What the exercise page sends while a student works, without the cost of a browser.

tests/web/test_page_traffic.py gives the same keys to this and to Chromium, and fails if their
requests differ. The names are those of web/static/js.
"""

import asyncio
import re
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Protocol

from benchmarks.load.classwork import Answer
from benchmarks.load.client import BadReply, Browser
from benchmarks.load.typist import Typed
from web.student.pace import PACE

Action = Callable[[], Awaitable[None]]
Form = dict[str, str]

_UNFINISHED = re.compile(r"[-+*/^=(] *\Z")
_SEEN = re.compile(r'name="seen\.([^"]+)" value="([^"]*)"')
_THUMBNAIL = re.compile(r'src="(/work/photos/\d+\?small[^"]*)"')
_HIDDEN = re.compile(r'name="(csrf_token|form_id|author)" value="([^"]*)"')


class Timers(Protocol):
    def now(self) -> float: ...

    def at(self, moment: float, action: Action) -> None:
        """Start an action then, whatever else is going on."""


@dataclass
class Tally:
    """What a class has been given, how long it waited, and what went wrong."""

    receipts: dict[int, Answer] = field(default_factory=dict)
    waits: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    counts: Counter[str] = field(default_factory=Counter)
    failures: Counter[str] = field(default_factory=Counter)


@dataclass
class Draft:
    answer: Answer
    since: float
    text: str = ""
    unsaved: bool = True
    is_owed_a_preview: bool = False


class ExercisePage:
    """One tab. Its scripts and styles are in the browser's cache."""

    def __init__(self, browser: Browser, timers: Timers, tally: Tally, item_id: int) -> None:
        self.browser, self.timers, self.tally, self.item_id = browser, timers, tally, item_id
        self.seen: dict[str, str] = {}
        self.drafts: dict[str, Draft] = {}
        self.awaited: dict[str, float] = {}
        self.next_poll: dict[str, int | None] | None = None
        self.in_turn = asyncio.Lock()
        self.paused_until = 0.0
        self.is_owed_a_save = self.is_left = False

    async def load(self) -> None:
        async with self.in_turn:
            began = self.timers.now()
            html = await self.browser.page(f"/work/exercises/{self.item_id}")
            self.seen = dict(_SEEN.findall(html))
            self.tally.waits["page"].append(self.timers.now() - began)
            self.tally.counts["pages"] += 1

    def type(self, typed: Typed) -> None:
        """Set the timers for one answer. Only a key that is followed by a pause sends anything."""
        moment, draft = typed.start, Draft(typed.answer, typed.start)
        has_paused = True
        for text, rest in typed.keys:
            delay = PACE.unfinished_after if _UNFINISHED.search(text) else PACE.preview_after
            if has_paused or rest > delay:
                self.timers.at(moment, partial(self._edited, draft, text))
            if has_paused := rest > delay:
                self.timers.at(moment + delay, partial(self._preview, draft))
            if rest > PACE.draft_after:
                self.timers.at(moment + PACE.draft_after, self._save)
            moment += rest
        self.timers.at(moment, partial(self._hand_in, draft, moment))

    async def _edited(self, draft: Draft, text: str) -> None:
        if not draft.unsaved:
            draft.since = self.timers.now()
        draft.text, draft.unsaved = text, True
        draft.is_owed_a_preview = self.is_owed_a_save = False
        self.drafts[draft.answer.question] = draft

    async def _post(self, draft: Draft, route: str, form: Form, *, can_wait: str) -> Any:
        """Return the site's reply, or one that says `pause` or `lost`."""
        if can_wait and self.timers.now() < self.paused_until:
            self.tally.counts["held back"] += 1
            return {"pause": True}
        path = f"/work/variants/{draft.answer.variant_id}/{route}"
        told = await self._ask(route, path, form, can_wait=can_wait)
        if "pause" in told:
            self.paused_until = self.timers.now() + told["pause"]
            self.timers.at(self.paused_until, partial(self._resume, self.paused_until))
        return told

    async def _ask(self, name: str, path: str, form: Form | None, *, can_wait: str) -> Any:
        self.tally.counts[name] += 1
        try:
            async with asyncio.timeout(PACE.patience):
                told = (await self.browser.script(path, form, can_wait=can_wait)).json()
        except (BadReply, OSError) as error:
            self.tally.failures[str(error) or f"{type(error).__name__} on {name}"] += 1
            return {"lost": True}
        self.tally.counts["refused"] += told.get("error") == "busy"
        return told

    async def _resume(self, until: float) -> None:
        if until != self.paused_until or self.is_left:
            return
        if self.is_owed_a_save:
            await self._save()
        for draft in list(self.drafts.values()):
            if draft.is_owed_a_preview:
                await self._preview(draft)

    def _box(self, draft: Draft, text: str) -> Form:
        question = draft.answer.question
        origin = {"seen": self.seen.get(question, ""), "page": "page", "lang": "en"}
        return {f"{name}.{question}": value for name, value in {"answer": text, **origin}.items()}

    def _saved(self, draft: Draft, text: str, told: Any) -> None:
        if box := told.get("boxes", {}).get(draft.answer.question):
            self.seen[draft.answer.question] = box["seen"]
            draft.since, draft.unsaved = self.timers.now(), text != draft.text

    async def _save(self, asking: Form | None = None) -> Any:
        async with self.in_turn:
            unsaved = [(draft, draft.text) for draft in self.drafts.values() if draft.unsaved]
            if not unsaved:
                return {}
            form = dict(asking or {})
            for draft, text in unsaved:
                form |= self._box(draft, text)
            told = await self._post(unsaved[0][0], "drafts", form, can_wait="typing")
            self.is_owed_a_save = "pause" in told
            for draft, text in unsaved:
                self._saved(draft, text, told)
            return told

    async def _preview(self, draft: Draft) -> None:
        question, began = draft.answer.question, self.timers.now()
        asking = {"question": question, "lang": "en"}
        is_due = draft.unsaved and began - draft.since > PACE.draft_every
        told = await self._save(asking) if is_due else {}
        if "html" not in told and "pause" not in told:
            form = asking | {f"answer.{question}": draft.text}
            told = await self._post(draft, "preview", form, can_wait="typing")
        draft.is_owed_a_preview = "pause" in told
        self.tally.counts["previews wanted"] += 1
        if "html" in told:
            self.tally.waits["preview"].append(self.timers.now() - began)

    async def _hand_in(self, draft: Draft, pressed: float, tries: int = 0) -> None:
        answer = draft.answer
        asking = {"question": answer.question, "lang": "en", "results": str(self.item_id)}
        draft.text, draft.is_owed_a_preview = answer.text, False
        async with self.in_turn:
            form = asking | self._box(draft, answer.text)
            told = await self._post(draft, "answers", form, can_wait="")
            self._saved(draft, answer.text, told)
        if "receipts" in told:
            receipt = told["receipts"][0]["id"]
            del self.drafts[answer.question]
            self.tally.receipts[receipt] = answer
            self.tally.waits["receipt"].append(self.timers.now() - pressed)
            self.awaited[answer.question] = pressed
            self._show(told, receipt, PACE.first_poll)
        elif tries < len(PACE.resend_after):
            again = partial(self._hand_in, draft, pressed, tries + 1)
            self.timers.at(self.timers.now() + PACE.resend_after[tries], again)

    def _show(self, told: Any, receipt: int | None, delay: float) -> None:
        """Time each verdict, and ask again for as long as any is pending."""
        shown = told.get("questions")
        for question, result in (shown or {}).items():
            if question in self.awaited and 'data-state="pending"' not in result["result"]:
                self.tally.waits["verdict"].append(self.timers.now() - self.awaited.pop(question))
        if shown is not None and not told["pending"]:
            return
        if self.next_poll:
            self.next_poll["receipt"] = None
            return
        self.next_poll = poll = {"receipt": receipt}

        async def refresh() -> None:
            self.next_poll, receipt = None, poll["receipt"]
            path = f"/work/exercises/{self.item_id}/results" + f"?receipt={receipt}" * bool(receipt)
            again = await self._ask("results", path, None, can_wait="verdict")
            self._show(again, receipt, min(2 * delay, PACE.longest_poll))

        wait = max(delay, told.get("pause", 0)) if shown is None else delay
        self.timers.at(self.timers.now() + wait, refresh)


async def attach_photo(browser: Browser, assignment_id: int, photo: bytes, tally: Tally) -> None:
    """Open the photos page, send one, and see its thumbnail."""
    path = f"/work/assignments/{assignment_id}/photos"
    form = (await browser.page(path)).partition('enctype="multipart/form-data"')[2]
    fields = dict(_HIDDEN.findall(form.partition("</form>")[0])) | {"about": ""}
    sent = await browser.send_file(path, "page.jpg", photo, field="photos", others=fields)
    [thumbnail] = _THUMBNAIL.findall(await browser.page(sent.location))
    await browser.request(thumbnail.replace("&amp;", "&"))
    tally.counts["photos"] += 1
