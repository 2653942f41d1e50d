"""A class's paper copies through `grader scan`, as a scanner's PDF and as photos.

    python -m benchmarks.scanning [--students 45] [--keep FOLDER]

Each made-up student's four pages are printed, filled in with synthetic ink, degraded and shuffled.
`grader scan` runs as a process of its own, start-up and workbook included. Its yardstick is to
decode the same pages and run the recogniser on the same boxes, and nothing else. Times are
processor times. Exits with 1 if a target is missed.
"""

import argparse
import json
import resource
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from grader.exercise import load_exercise
from grader.files.layout import Area
from grader.files.record import Record, dump_record
from grader.files.writing.merging import joined_pdf
from grader.files.writing.press import Press
from grader.marking.assignment import Assignment, Item
from grader.marking.handout import Sheet, hand_out, variant_of
from grader.marking.students import Student
from grader.paper.crops import insides
from grader.paper.folder.pile import Pile, open_pile
from grader.paper.folder.sorting import Sorted
from grader.paper.placing import from_jpeg
from grader.paper.reading.numbers import read_number
from grader.paper.scans import page_image
from tests.support.handwriting import STROKES, Writer
from tests.support.scanning import file_of, fill, pages_of, photographed, scanned

EXERCISES = ("plane-wall", "gable-insulation", "condensation-entropy-oral")
PAGES = 4
BLANK, WRONG = 0.1, 0.25
# Select a block with Shift and a click, type a character, press Ctrl+Enter.
KEYS_A_BLOCK = 5
# Runs the command, then tells its peak memory. A child's own count starts from its parent's.
MEASURED = """
import sys
from grader.cli.main import main
main(sys.argv[1:], standalone_mode=False)
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0], file=sys.stderr)
"""


def answer(
    record: Record, sheet: Sheet, area: Area, random: np.random.Generator
) -> tuple[list[str], str]:
    """Return what goes in each box, and the reading that is right. A formula has none."""
    item = record.assignment.item(area.exercise)
    expected = str(variant_of(item, sheet).question(area.question)["expected"])
    if area.kind == "choice":
        letter = "ABCDEF"[random.integers(len(area.boxes))]
        return ["x" * (each == letter) for each in "ABCDEF"], letter
    if area.kind != "number":
        return ["2a/(kg)"] * len(area.boxes), ""
    numeral, _, unit = expected.partition(" ")
    value = float(numeral) * (random.uniform(0.2, 5) if random.random() < WRONG else 1)
    mantissa, _, exponent = f"{value:.3g}".replace(".", ",").partition("e")
    exponent, unit = exponent and str(int(exponent)), unit if set(unit) <= set(STROKES) else ""
    reading = mantissa + (exponent and f"×10^{exponent}") + (unit and f" {unit}")
    return [mantissa, exponent, unit], reading


def hand_in(folder: Path, students: int) -> tuple[Record, list, dict]:
    """Write the files. Return the record, whose page is at each place, and what was written."""
    random, press = np.random.default_rng(0), Press()
    items = tuple(Item(load_exercise(name)) for name in EXERCISES)
    assignment = Assignment("DM 3", items).on_paper()
    roster = [Student(str(n), f"Élève {n}") for n in range(1, students + 1)]
    record = Record(assignment, hand_out(assignment, roster, secret="made up"), "fr")
    places = iter(random.permutation(students * PAGES))
    owners, leaves, written = [None] * (students * PAGES), {}, {}
    (folder / "phone").mkdir(parents=True)
    for sheet in record.handout.sheets:
        pages, writer = pages_of(press.sheets_pdf(assignment, [sheet], "fr")), Writer(sheet.seed)
        assert len(pages) == PAGES, f"The homework has {len(pages)} pages."
        for area in press.prints[-1].layout.areas:
            if random.random() > BLANK:
                texts, reading = answer(record, sheet, area, random)
                fill(pages, area, writer, *texts)
                written[sheet.code, f"{area.exercise}.{area.question}"] = reading
        for number, (page, place) in enumerate(zip(pages, places, strict=False), 1):
            owners[place] = (sheet.code, number)
            leaves[place] = file_of([scanned(page, random)])
            photo = file_of([photographed(page, random)], "JPEG", quality=80)
            (folder / "phone" / f"{place}.jpg").write_bytes(photo)
    (folder / "scanner.pdf").write_bytes(joined_pdf([leaves[place] for place in sorted(leaves)]))
    record = Record(assignment, record.handout, "fr", press.prints)
    (folder / "variants.json").write_bytes(dump_record(record))
    return record, owners, written


def scan(record: Path, given: Path, output: Path) -> tuple[float, float]:
    """Return the command's seconds and megabytes."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-c", MEASURED, "scan", record, given, "-o", output]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds, int(done.stderr.split()[-1]) / 1024


def yardstick(record: Record, given: Path, output: Path, pile: Pile) -> float:
    """Return the seconds that it takes to decode the pages and to recognise the numbers."""
    prints, seconds = {printed.id: printed for printed in record.prints}, 0.0
    for picture in pile.pictures.values():
        boxes = []
        if picture.why is None:
            page = from_jpeg((output / picture.path).read_bytes())
            areas = (a for a in prints[picture.print_id].layout.areas if a.kind == "number")
            boxes = [insides(page, area.boxes) for area in areas if area.pages == [picture.page]]
        [(name, number)] = picture.sources
        start = time.process_time()
        page_image(given if number else given / name, number or 1)
        for crops in filter(None, boxes):
            read_number(*crops, "fr")
        seconds += time.process_time() - start
    return seconds


def tally(found: Sorted, owners: list, written: dict) -> Counter:
    """Count pages and readings, and the keys pressed by a teacher who works in blocks."""
    counts, blocks, random = Counter(), defaultdict(set), np.random.default_rng(1)
    for bundle in found.bundles.values():
        for page in bundle.pages:
            [(name, number)] = page.picture.sources
            owner = owners[number - 1 if number else int(Path(name).stem)]
            counts["placed" if owner == (bundle.sheet.code, page.number) else "misplaced"] += 1
        for one in found.answers(bundle):
            truth, proposal = written.get((bundle.sheet.code, one.slot.key)), one.proposal
            counts["answers"] += 1
            counts["ink taken for blank"] += truth is not None and proposal.is_blank
            counts["blank taken for ink"] += truth is None and not proposal.is_blank
            if truth and one.slot.kind == "number":
                counts["numbers"] += 1
                counts["right"] += proposal.text == truth
                counts["confident"] += not proposal.doubt
                counts["confident and wrong"] += not proposal.doubt and proposal.text != truth
            # Readings are confirmed, and formulas given 1, as a block. Then come the exceptions.
            blocks[one.slot.key].add("score" if truth == "" else "confirm")
            if truth == "":
                counts["keys"] += 3 * (random.random() < WRONG)
            elif proposal.text != (truth or ""):
                counts["keys"] += 2 + len(truth or "0")
    counts["keys"] += sum(2 + KEYS_A_BLOCK * len(kinds) for kinds in blocks.values())
    return counts


def measure(folder: Path, students: int) -> bool:
    record, owners, written = hand_in(folder, students)
    met = True
    for given in (folder / "scanner.pdf", folder / "phone"):
        output = folder / f"from-{given.stem}"
        seconds, megabytes = scan(folder / "variants.json", given, output)
        pile = open_pile(output, record.handout)
        ratio = seconds / yardstick(record, given, output, pile)
        counts = tally(
            Sorted(pile, record.assignment, record.handout, record.prints), owners, written
        )
        keys = counts["keys"] / counts["answers"]
        print(
            f"{given.stem}: {len(owners)} pages in {seconds:.1f} s, {ratio:.2f} times the yardstick"
        )
        print(f"  {megabytes:.0f} MB, {keys:.2f} keys an answer")
        print(" ", json.dumps(dict(counts)))
        met &= not counts["misplaced"] and counts["placed"] >= 0.99 * len(owners)
        met &= ratio < 3 and megabytes < 600 and keys < 1
    return met


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=45)
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the files")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not measure(options.keep or Path(scratch), options.students))


if __name__ == "__main__":
    main()
