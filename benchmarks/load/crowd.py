"""Students at their browsers: the requests that web/static/js/exercise.js makes for an answer."""

import asyncio
import random
import time
from collections import Counter
from collections.abc import Awaitable, Callable, Sequence
from functools import partial
from typing import Any

from benchmarks.load.classwork import Answer
from benchmarks.load.client import BadReply, Browser, Reply, in_parallel
from tests.support.school import School

# A request that has had no reply for this long has failed.
PATIENCE = 30
TYPING_PAUSE = 0.6
FIRST_POLL_DELAY = 0.3


class Crowd:
    """A class, the receipts that it was given, and how long it waited."""

    def __init__(self, port: int, school: School) -> None:
        self.school = school
        self.browsers = [Browser(port) for _ in school.codes]
        self.receipts: dict[int, Answer] = {}
        self.waits: dict[str, list[float]] = {"preview": [], "verdict": []}
        self.failures: Counter[str] = Counter()

    async def sign_in(self) -> None:
        """Have everyone sign in and open the exercises."""

        async def arrive(_lane: int, rank: int) -> None:
            browser = self.browsers[rank]
            await browser.sign_in("/sign-in", code=self.school.codes[rank])
            for item_id in self.school.item_ids:
                await browser.page(f"/work/exercises/{item_id}")
            browser.hang_up()

        await in_parallel(4, range(len(self.browsers)), arrive)

    def _post(self, answer: Answer, route: str, text: str, **more: str) -> Awaitable[Reply]:
        form = {"question": answer.question, "lang": "en", f"answer.{answer.question}": text}
        path = f"/work/variants/{answer.variant_id}/{route}"
        return self.browsers[answer.rank].script(path, form | more)

    async def hand_in(self, answer: Answer, **more: str) -> Any:
        told = (await self._post(answer, "answers", answer.text, **more)).json()
        self.receipts[told["receipts"][0]["id"]] = answer
        return told

    async def _preview(self, due: float, answer: Answer, share: float) -> None:
        await self._post(answer, "preview", answer.text[: round(share * len(answer.text))])
        self.waits["preview"].append(time.monotonic() - due)

    async def _save_draft(self, _due: float, answer: Answer) -> None:
        await self._post(answer, "drafts", answer.text)

    async def _get_verdict(self, due: float, answer: Answer) -> None:
        """Hand in, and ask for the results until none is pending."""
        told = await self.hand_in(answer, results=str(answer.item_id))
        path = f"/work/exercises/{answer.item_id}/results?receipt={told['receipts'][0]['id']}"
        shown, delay = False, FIRST_POLL_DELAY
        while True:
            result = told["questions"][answer.question]["result"]
            if not shown and 'data-state="pending"' not in result:
                self.waits["verdict"].append(time.monotonic() - due)
                shown = True
            if not told["pending"]:
                return
            await asyncio.sleep(delay)
            delay *= 2
            told = (await self.browsers[answer.rank].script(path)).json()

    async def _attempt(self, step: Awaitable[None]) -> None:
        try:
            async with asyncio.timeout(PATIENCE):
                await step
        except (BadReply, OSError) as error:
            self.failures[str(error) or type(error).__name__] += 1

    async def rush(
        self, copies: Sequence[Sequence[Answer]], seconds: float, previews: int, drafts: int
    ) -> None:
        """Hand in every answer at a moment drawn in advance, whatever the site's replies.

        Waits run from that moment, so a late start counts against the site, as does a queue.
        """
        chance = random.Random(0)
        start = time.monotonic() + max(previews, drafts) * TYPING_PAUSE + 1
        steps: list[tuple[float, Callable[..., Awaitable[None]], Answer]] = []
        for copy in copies:
            moments = sorted(start + chance.uniform(0, seconds) for _ in copy)
            for due, answer in zip(moments, copy, strict=True):
                steps += [
                    (
                        due - (n + 1) * TYPING_PAUSE,
                        partial(self._preview, share=1 - n / previews),
                        answer,
                    )
                    for n in range(previews)
                ]
                steps += [
                    (due - (n + 0.5) * TYPING_PAUSE, self._save_draft, answer)
                    for n in range(drafts)
                ]
                steps.append((due, self._get_verdict, answer))
        async with asyncio.TaskGroup() as group:
            for due, step, answer in sorted(steps, key=lambda step: step[0]):
                if (early := due - time.monotonic()) > 0:
                    await asyncio.sleep(early)
                group.create_task(self._attempt(step(due, answer)))
        for browser in self.browsers:
            browser.hang_up()
