"""The deadline rush, on real processes on loopback. Needs Linux, PostgreSQL and Redis.

    python -m benchmarks.rush [--embedded] [--students 1000 …] [--only rush|throughput]

The rush: each student types and hands in 10 answers within 60 seconds, sending what the real page
sends, while an upload of 20,000 answers is being marked. Past the size that the site is meant to
serve, the target is a receipt within five seconds. The throughput: hand-ins as fast as the site
takes them, in turns with a bare Flask route under the same server. Exits with 1 on a miss.
"""

import argparse
import asyncio
import gc
import itertools
import math
import os
import resource
import signal
import statistics
import sys
import time
from collections import Counter
from collections.abc import Awaitable, Callable, Sequence

from sqlalchemy import func, select

from benchmarks.load import audit
from benchmarks.load.bare import NOTES
from benchmarks.load.classwork import Answer, as_file, write_answers
from benchmarks.load.client import Browser, in_parallel
from benchmarks.load.crowd import Crowd, phone_photo
from benchmarks.load.page import Tally, attach_photo
from benchmarks.load.stack import Stack, open_stack, stolen_seconds
from grader.course.db.tables import Chunk
from grader.course.grading import live
from tests.support.processes import wait_until
from tests.support.school import School, make_school

ONLINE, ANSWERS_EACH = ("plane-wall", "double-glazing-oral"), 10
ON_PAPER, CELLS_EACH = ("gable-insulation", "plane-wall"), 20
SERVED, SERVED_EMBEDDED, OVERLOAD = 1000, 500, 1500
WAITS = ("preview", "page", "receipt", "verdict")
CONNECTIONS, ROUNDS, HAND_INS_A_ROUND = 32, 3, 2000
LONGEST_RUN = 600


def percentile(waits: Sequence[float], share: float, expected: int) -> float:
    """A reply that never came counts as an endless wait."""
    place = math.ceil(share * expected) - 1
    return sorted(waits)[place] if place < len(waits) else math.inf


def tell_faults(title: str, faults: Counter[str]) -> bool:
    print(f"  {title}: {', '.join(f'{n} {kind}' for kind, n in faults.items()) or 'no fault'}")
    return not faults


def wait_for_marks(stack: Stack) -> None:
    wait_until(lambda: not live.is_busy(stack.sv), LONGEST_RUN)


def chunks_left(stack: Stack) -> int:
    return stack.sv.fetch(select(func.count()).where(Chunk.state == "pending"))[0][0]


async def send_upload(port: int, school: School, content: bytes) -> None:
    teacher, paper = Browser(port), f"/teach/assignments/{school.assignment_id}/paper"
    await teacher.sign_in("/sign-in/teacher", login=school.login, password=school.password)
    await teacher.page(paper)
    matching = (await teacher.send_file(paper, "answers.csv", content)).location
    await teacher.request(matching, b"action=mark&data=sheets&lang=en")
    teacher.hang_up()


async def warm_up(stack: Stack, port: int) -> None:
    """A rush ends an evening: another, small class has already made each process compile."""
    school = make_school(stack.sv, 12, exercises=ONLINE)
    crowd = Crowd(port, school)
    await crowd.sign_in()

    async def work(_lane: int, copy: Sequence[Answer]) -> None:
        browser = crowd.browsers[copy[0].rank]
        for answer in copy:
            await browser.page(f"/work/exercises/{answer.item_id}")
            await is_previewed(crowd, answer)
            await crowd.hand_in(answer)
        await attach_photo(browser, school.assignment_id, phone_photo(), crowd.tally)
        browser.hang_up()

    await in_parallel(8, write_answers(stack.sv, school, ANSWERS_EACH, seed=0), work)
    wait_for_marks(stack)


async def is_previewed(crowd: Crowd, answer: Answer) -> bool:
    """Whether a preview is served, and at once."""
    form = {"question": answer.question, f"answer.{answer.question}": answer.text}
    path, began = f"/work/variants/{answer.variant_id}/preview", time.monotonic()
    told = (await crowd.browsers[answer.rank].script(path, form, can_wait="typing")).json()
    return "html" in told and time.monotonic() - began < 1


def tell_waits(tally: Tally, total: int) -> None:
    print(f"  {'seconds to':12}  median     95 %     99 %  longest")
    for name in WAITS:
        waits = tally.waits[name]
        expected = total if name in ("receipt", "verdict") else len(waits)
        figures = (percentile(waits, share, expected) for share in (0.5, 0.95, 0.99, 1))
        print(f"  {name:11}" + "".join(f"{figure:9.3f}" for figure in figures))
    shown = len(tally.waits["preview"]) / tally.counts["previews wanted"]
    print(f"  {', '.join(f'{name} {count}' for name, count in sorted(tally.counts.items()))}")
    print(f"  previews shown: {shown:.1%}")


async def rush(stack: Stack, students: int, options: argparse.Namespace) -> bool:
    sv = stack.sv
    school = make_school(sv, students, exercises=ONLINE, attempts=3)
    copies = write_answers(sv, school, ANSWERS_EACH, seed=1)
    other = make_school(sv, options.upload // CELLS_EACH, exercises=ON_PAPER)
    papers = write_answers(sv, other, CELLS_EACH, seed=2)
    stack.start_workers()
    crowd = Crowd(port := stack.serve(), school)
    await crowd.sign_in()
    await warm_up(stack, port)
    await crowd.prepare(copies, options.seconds)
    stack.analyze()
    gc.freeze()
    await send_upload(port, other, as_file(sv, other, papers))

    stolen, at_start, before = stolen_seconds(), chunks_left(stack), stack.cpu_seconds()
    started, began, own = time.monotonic(), sv.now(), time.process_time()
    await crowd.rush()
    seconds, own = time.monotonic() - started, time.process_time() - own
    used = {name: spent - before[name] for name, spent in stack.cpu_seconds().items()}
    stolen, at_end = (stolen_seconds() - stolen) / seconds, chunks_left(stack)
    recovered, tally = await is_previewed(crowd, copies[0][0]), crowd.tally
    wait_for_marks(stack)
    wait_until(lambda: not chunks_left(stack), LONGEST_RUN)
    [(finished, parts)] = sv.fetch(select(func.max(Chunk.finished_at), func.count()))

    total = students * ANSWERS_EACH
    print(f"{students} students, {total} answers in {options.seconds:g} s")
    tell_waits(tally, total)
    print(
        f"  upload of {options.upload} answers: {at_start - at_end} of {parts} chunks marked during"
        f" the rush, the last {(finished - began).total_seconds():.0f} s after its start"
    )
    used["client"] = own
    shares = ", ".join(f"{name} {1000 * spent / total:.2f}" for name, spent in used.items())
    print(f"  processor ms per answer: {shares}")
    print(f"  cores used: {sum(used.values()) / seconds:.2f}; kept by the host: {stolen:.2f}")
    cells = list(itertools.chain(*papers))
    checks = [
        tell_faults("requests", tally.failures),
        tell_faults("logs", Counter(stack.complaints())),
        tell_faults(
            f"{len(tally.receipts)} receipts", audit.check_receipts(sv, school, tally.receipts)
        ),
        tell_faults(f"{len(cells)} cells", audit.check_upload(sv, other, cells)),
    ]
    if students <= (SERVED_EMBEDDED if stack.embedded else SERVED):
        target, met = "95 % of verdicts in 1 s", percentile(tally.waits["verdict"], 0.95, total) < 1
    else:
        target, met = "every receipt in 5 s", percentile(tally.waits["receipt"], 1, total) < 5
    print(f"  {target}: {'met' if met else 'MISSED'}; recovered: {recovered}", flush=True)
    return met and recovered and all(checks) and len(tally.receipts) == total


async def throughput(stack: Stack) -> bool:
    sv = stack.sv
    modes = ("marking meanwhile",) if stack.embedded else ("marking meanwhile", "marking paused")
    batches = 1 + ROUNDS * len(modes)
    school = make_school(sv, batches * HAND_INS_A_ROUND // ANSWERS_EACH, exercises=ONLINE)
    copies = write_answers(sv, school, ANSWERS_EACH, seed=3)
    # Question by question, so that two requests in flight are seldom one student's.
    answers = itertools.chain(*zip(*copies, strict=True))
    NOTES.create(sv.engine)
    stack.start_workers()
    crowd, bare_port = Crowd(stack.serve(), school), stack.serve(bare=True)
    await crowd.sign_in()
    lanes = [Browser(bare_port) for _ in range(CONNECTIONS)]
    # Both servers get as many connections, which students take in turns.
    sockets = [[] for _ in lanes]

    async def note(lane: int, answer: Answer) -> None:
        await lanes[lane].script("/", {"text": answer.text})

    async def hand_in(lane: int, answer: Answer) -> None:
        crowd.browsers[answer.rank].idle = sockets[lane]
        await crowd.hand_in(answer)

    async def rate(send: Callable[[int, Answer], Awaitable[None]], batch: list[Answer]) -> float:
        start = time.monotonic()
        await in_parallel(CONNECTIONS, batch, send)
        return len(batch) / (time.monotonic() - start)

    rates: dict[str, list[tuple[float, float, float]]] = {mode: [] for mode in modes}
    for mode in ("warming up", *modes * ROUNDS):
        batch = list(itertools.islice(answers, HAND_INS_A_ROUND))
        stack.analyze()
        bare = await rate(note, batch)
        if mode == "marking paused":
            stack.processes["worker"].signal_all(signal.SIGSTOP)
        start = time.monotonic()
        ours = await rate(hand_in, batch)
        if mode == "marking paused":
            stack.processes["worker"].signal_all(signal.SIGCONT)
        wait_for_marks(stack)
        rates.get(mode, []).append((bare, ours, len(batch) / (time.monotonic() - start)))

    print(f"Requests a second on {CONNECTIONS} connections (load {os.getloadavg()[0]:.1f})")
    met = True
    for mode, rounds in rates.items():
        bare, ours, marked = map(statistics.median, zip(*rounds, strict=True))
        ratios = sorted(one[1] / one[0] for one in rounds)
        ratio = statistics.median(ratios)
        met &= ratio >= 1 / 3
        print(
            f"  {mode:18} bare {bare:.0f}, hand-ins {ours:.0f} ({marked:.0f} to the last verdict),"
            f" ratio {ratio:.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f}):"
            f" {'met' if ratio >= 1 / 3 else 'MISSED'}"
        )
    faults = audit.check_receipts(sv, school, crowd.tally.receipts)
    return tell_faults(f"{len(crowd.tally.receipts)} receipts", faults) and met


def run(embedded: bool, measure: Callable[..., Awaitable[bool]], *arguments: object) -> bool:
    with open_stack(embedded) as stack:
        return asyncio.run(asyncio.wait_for(measure(stack, *arguments), LONGEST_RUN))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--embedded", action="store_true", help="`grader serve` on SQLite")
    parser.add_argument("--students", type=int, nargs="+", help="class sizes, one run each")
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--upload", type=int, default=20_000, help="answers in the upload")
    parser.add_argument("--only", choices=["rush", "throughput"])
    options = parser.parse_args()
    _, most_files = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 65_536), most_files))
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    met = True
    if options.only != "throughput":
        usual = (SERVED_EMBEDDED,) if options.embedded else (SERVED, OVERLOAD)
        for size in options.students or usual:
            met &= run(options.embedded, rush, size, options)
    if options.only != "rush":
        met &= run(options.embedded, throughput)
    sys.exit(not met)


if __name__ == "__main__":
    main()
