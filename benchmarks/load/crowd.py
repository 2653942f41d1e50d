"""A class at its browsers, in the last minute before a deadline."""

import asyncio
import io
import random
from collections.abc import Sequence
from functools import cache, partial
from itertools import groupby
from typing import Any

import numpy as np
from PIL import Image

from benchmarks.load.classwork import Answer
from benchmarks.load.client import BadReply, Browser, in_parallel
from benchmarks.load.page import Action, ExercisePage, Tally, attach_photo
from benchmarks.load.typist import Typed, sitting
from tests.support.school import School

ONE_PHOTO_IN = 50


@cache
def phone_photo() -> bytes:
    """Return a JPEG of 12 million pixels and about 2 MB."""
    grain = np.random.default_rng(0).normal(200, 12, (1000, 750, 3)).clip(0, 255)
    file = io.BytesIO()
    Image.fromarray(grain.astype("uint8")).resize((3000, 4000)).save(file, "JPEG", quality=85)
    return file.getvalue()


class RealTimers:
    """Starts each action on time, however slow the site is."""

    def __init__(self, tally: Tally) -> None:
        self.loop, self.tally = asyncio.get_running_loop(), tally
        self.now = self.loop.time
        self.unfinished = 0
        self.running: set[asyncio.Task[None]] = set()
        self.all_done: asyncio.Future[None] = self.loop.create_future()

    def at(self, moment: float, action: Action) -> None:
        self.unfinished += 1
        self.loop.call_at(moment, self._start, action)

    def _start(self, action: Action) -> None:
        task = self.loop.create_task(self._attempt(action))
        self.running.add(task)
        task.add_done_callback(self.running.discard)

    async def _attempt(self, action: Action) -> None:
        try:
            await action()
        except (BadReply, OSError) as error:
            self.tally.failures[str(error) or type(error).__name__] += 1
        except Exception as fault:
            self.all_done.set_exception(fault)
        self.unfinished -= 1
        if not self.unfinished:
            self.all_done.set_result(None)


class Crowd:
    """A class, and the tally of what it was given."""

    def __init__(self, port: int, school: School) -> None:
        self.school = school
        self.browsers = [Browser(port) for _ in school.codes]
        self.tally = Tally()

    async def sign_in(self) -> None:
        """Have everyone sign in and reach their list of assignments."""

        async def arrive(_lane: int, rank: int) -> None:
            browser = self.browsers[rank]
            await browser.sign_in("/sign-in", code=self.school.codes[rank])
            await browser.page("/work")
            browser.hang_up()

        await in_parallel(4, range(len(self.browsers)), arrive)

    async def hand_in(self, answer: Answer) -> Any:
        """Send an answer with nothing around it."""
        question = answer.question
        form = {"question": question, "lang": "en", f"answer.{question}": answer.text}
        path = f"/work/variants/{answer.variant_id}/answers"
        told = (await self.browsers[answer.rank].script(path, form)).json()
        self.tally.receipts[told["receipts"][0]["id"]] = answer
        return told

    async def prepare(self, copies: Sequence[Sequence[Answer]], seconds: float) -> None:
        """Open everyone's first exercise, and draw the moment of each key."""
        chance = random.Random(0)
        self.timers = RealTimers(self.tally)
        self.visits: list[list[tuple[ExercisePage, list[Typed]]]] = []
        for browser, copy in zip(self.browsers, copies, strict=True):
            order = chance.sample(self.school.item_ids, len(self.school.item_ids))
            answers = sorted(copy, key=lambda answer: order.index(answer.item_id))
            by_item = groupby(sitting(answers, seconds, chance), lambda one: one.answer.item_id)
            page = partial(ExercisePage, browser, self.timers, self.tally)
            self.visits.append([(page(item_id), list(typed)) for item_id, typed in by_item])

        async def open_first(_lane: int, page: ExercisePage) -> None:
            await page.load()
            page.browser.hang_up()

        await in_parallel(4, [visit[0][0] for visit in self.visits], open_first)
        self.tally.waits.clear()
        self.tally.counts.clear()
        phone_photo()

    async def rush(self) -> None:
        """Strike every key on time. Waits run from then, so the client's own delay counts too."""
        start = self.timers.now() + 1 - min(visit[0][1][0].start for visit in self.visits)
        for rank, visit in enumerate(self.visits):
            typed = [[one._replace(start=start + one.start) for one in some] for _, some in visit]
            for place, (page, _) in enumerate(visit):
                if place:
                    leave = partial(self._move_on, visit[place - 1][0], page)
                    self.timers.at(typed[place][0].start - 0.2, leave)
                for one in typed[place]:
                    self.timers.at(one.start - 0.1, partial(_type, page, one))
            if rank % ONE_PHOTO_IN == 0:
                sent = (self.browsers[rank], self.school.assignment_id, phone_photo(), self.tally)
                self.timers.at(typed[0][-1].end, partial(attach_photo, *sent))
        await self.timers.all_done
        for browser in self.browsers:
            browser.hang_up()

    async def _move_on(self, old: ExercisePage, new: ExercisePage) -> None:
        """The old page still asks for its verdicts, so that every one is timed."""
        old.is_left = True
        await new.load()


async def _type(page: ExercisePage, typed: Typed) -> None:
    page.type(typed)
